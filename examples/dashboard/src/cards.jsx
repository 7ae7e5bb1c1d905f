// Each card has a fault: a team with no tasks, a task with no hours, and a misspelt method.
"use robust";

export function TeamCard({ team: { name, tasks } }) {
  const done = tasks.filter((task) => task.done).length;
  const percent = Math.round((done / tasks.length) * 100);
  const hours = tasks.reduce((sum, task) => sum + task.hours, 0);
  return (
    <section className="card" aria-label={name}>
      <h2>{name}</h2>
      <p className="figure">{percent}% done</p>
      <progress max="100" value={percent} aria-label="Done" />
      <p>{hours} hours planned</p>
    </section>
  );
}

export function OpenTasksCard({ teams }) {
  const open = teams.flatMap((team) => team.tasks).fitler((task) => !task.done);
  return (
    <section className="card" aria-label="Open tasks">
      <h2>Open tasks</h2>
      <p className="figure">{open.length}</p>
      <p>{open.map((task) => task.title).join(", ")}</p>
    </section>
  );
}
