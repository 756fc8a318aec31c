// Builds the Worker once for a whole test project. Tests get its folder from `inject("workers")`.

import { buildWorkers } from "../bench/workerd.ts";

export default function setup(project) {
  project.provide("workers", buildWorkers());
}
