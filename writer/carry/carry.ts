// Finds in today's source the site that a place had in an earlier version. When in doubt it finds none.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { keyOfPlace } from "../../plugin/source.js";
import type { Place } from "../../runtime/tooling/records.js";
import { Refusal } from "../refusal.js";
import type { Site } from "../source/sites.js";
import type { Source } from "../source/source.js";
import { addressesIn } from "./addresses.js";
import type { Address } from "./addresses.js";
import { Fingerprints } from "./fingerprints.js";
import { precautionsAt } from "./precautions.js";

const CHANGED = "that code has since changed, or been fixed";

export class Carrier {
  private readonly prints = new Fingerprints();
  private readonly addresses: readonly [before: Map<Site, Address>, today: Map<Site, Address>];

  constructor(
    private readonly before: Source,
    today: Source,
  ) {
    this.addresses = [addressesIn(before, this.prints), addressesIn(today, this.prints)];
  }

  placeToday(place: Place): Place {
    const site = this.before.sites.get(keyOfPlace(place));
    if (!site) throw new Refusal("there is no such site in the source");
    const found = this.atSameAddress(site) ?? this.inRenamedFunction(site);
    if (!found) throw new Refusal(CHANGED);
    const earlier = precautionsAt(site.path, this.prints);
    if ([...precautionsAt(found.path, this.prints)].some((each) => !earlier.has(each))) {
      throw new Refusal(
        "the code that gives it its value, or tests that first, has since changed or been fixed",
      );
    }
    return found.place;
  }

  private atSameAddress(site: Site): Site | undefined {
    const key = JSON.stringify(this.addresses[0].get(site));
    const { code } = this.addresses[0].get(site)!;
    const [before, today] = this.sitesWhere(
      (address) => address.code === code && JSON.stringify(address) === key,
    );
    if (today.length === 0 || (before.length === 1 && today.length === 1)) return today[0];
    for (const around of site.path.getAncestry()) {
      const found = this.matchInside(site, before, today, (path) => this.isSame(path.node, around.node));
      if (found) return found;
    }
    throw new Refusal("the same code stands there several times, and some of it has since changed");
  }

  /** Only if the old name is gone: otherwise the function has been fixed, and this is a copy of it. */
  private inRenamedFunction(site: Site): Site | undefined {
    const { code, surroundings } = this.addresses[0].get(site)!;
    const [before, today] = this.sitesWhere((address) => address.code === code);
    for (const around of site.path.getAncestry().filter((path) => path.isFunction())) {
      const { body } = around.node as t.Function;
      const found = this.matchInside(
        site,
        before,
        today,
        ({ node, key }) => key === "body" && this.isSame(node, body),
      );
      if (!found) continue;
      const now = this.addresses[1].get(found)!.surroundings;
      const changed = surroundings.flatMap((label, index) => (label === now[index] ? [] : [index]));
      const [index] = changed;
      const isRenamed =
        now.length === surroundings.length &&
        changed.length === 1 &&
        !this.hasName(1, surroundings[index]) &&
        !this.hasName(0, now[index]);
      if (isRenamed && /^[\w$#]+$/.test(surroundings[index] + now[index])) return found;
    }
    return undefined;
  }

  /** If one piece of code in each version passes `isWanted` and holds some of these sites, they match in order. */
  private matchInside(
    site: Site,
    before: Site[],
    today: Site[],
    isWanted: (path: NodePath) => boolean,
  ): Site | undefined {
    const [earlier, later] = [before, today].map((sites) => {
      const inside = sites.filter(({ path }) => path.find(isWanted));
      return new Set(inside.map(({ path }) => path.find(isWanted)!.node)).size === 1 ? inside : [];
    });
    return earlier.length === later.length ? later[earlier.indexOf(site)] : undefined;
  }

  private isSame(a: t.Node, b: t.Node): boolean {
    return a.type === b.type && this.prints.whole(a) === this.prints.whole(b);
  }

  private hasName(version: 0 | 1, name: string): boolean {
    return [...this.addresses[version].values()].some(({ surroundings }) => surroundings.includes(name));
  }

  private sitesWhere(test: (address: Address) => boolean): Site[][] {
    return this.addresses.map((all) => [...all].filter(([, address]) => test(address)).map(([site]) => site));
  }
}
