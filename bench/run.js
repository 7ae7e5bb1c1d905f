// npm run bench -- [SECTION…] [WORKLOAD…]
const os = require("node:os");
const { workloads } = require("./workloads");

const SECTIONS = {
  overhead: require("./overhead").report,
  faults: require("./faults").report,
  compiling: require("./compiling").report,
  binding: require("./binding").report,
  bundling: require("./bundling").report,
  recursion: require("./recursion").report,
  growth: require("./growth").report,
  screens: require("./screens/report").report,
  views: require("./views/report").report,
  lambdas: require("./lambdas").report,
  warm: require("./warm-lambdas").report,
  memory: require("./lambdas").reportMemory,
};

const words = process.argv.slice(2);
const sectionNames = Object.keys(SECTIONS);
const workloadNames = workloads.map(({ name }) => name);
const unknown = words.find((word) => !sectionNames.includes(word) && !workloadNames.includes(word));
if (unknown) {
  console.error(`bench: unknown argument "${unknown}"`);
  console.error(`Sections: ${sectionNames.join(", ")}\nWorkloads of overhead: ${workloadNames.join(", ")}`);
  process.exit(2);
}

const only = words.filter((word) => workloadNames.includes(word));
const chosen = (name) =>
  words.length === 0 || words.includes(name) || (name === "overhead" && only.length > 0);

async function main() {
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`);
  for (const name of sectionNames.filter(chosen)) {
    console.log();
    await SECTIONS[name](only);
  }
}

main();
