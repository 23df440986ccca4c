// Times whole processes.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";

/** The seconds that a project takes to build from nothing. */
export function time({ cwd, command: [program, ...args] }) {
  rmSync(join(cwd, "out"), { recursive: true, force: true });
  const start = performance.now();
  execFileSync(program, args, { cwd, stdio: ["ignore", "ignore", "inherit"] });
  return (performance.now() - start) / 1000;
}

/** Gives a project's median by its name. They take turns, so that a slow moment of the machine hits all alike. */
export function medians(projects, rounds, measure = time) {
  const samples = Object.fromEntries(Object.keys(projects).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, project] of Object.entries(projects)) {
      if (round < (project.rounds ?? rounds)) samples[name].push(measure(project));
    }
  }
  return (name) => samples[name].toSorted((a, b) => a - b)[samples[name].length >> 1];
}
