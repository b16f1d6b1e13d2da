import { noAttributes } from './attributes.ts';
import { type Binding, Parameter } from './parameter.ts';
import type { Parameters } from './store.ts';

/** The assignments before one command, as in `x=1 command`, which are taken back when it ends. */
export class TemporaryAssignments {
  private readonly undos: (() => void)[] = [];

  constructor(private readonly parameters: Parameters) {}

  /** Saves what `binding` leads to, calls `assign`, and exports the result unless told otherwise. */
  apply(binding: Binding, assign: () => void, visibility: 'exported' | 'unexported' = 'exported'): void {
    const { parameters } = this;
    const found = parameters.locate(binding);
    this.undos.push(found instanceof Parameter ? this.save(found) : () => this.removeGlobal(found));
    const wasQuiet = parameters.quiet;
    parameters.quiet = true;
    try {
      assign();
    } finally {
      parameters.quiet = wasQuiet;
    }
    const assigned = parameters.resolve(binding);
    if (assigned === undefined || assigned.attributes.exported || visibility === 'unexported') return;
    parameters.changeAttributes(assigned, { exported: true });
    parameters.updateExport(assigned);
  }

  /** Puts everything back, the newest first. */
  restore(): void {
    while (this.undos.length > 0) this.undos.pop()?.();
  }

  private removeGlobal(binding: Binding): void {
    if (this.parameters.global(binding.name)?.special === undefined) this.parameters.removeSpecial(binding.name);
  }

  private save(parameter: Parameter): () => void {
    const { parameters } = this;
    parameters.touch(parameter);
    const restoreValue = parameter.special?.save?.() ?? parameters.saveValue(parameter);
    const saved = parameter.snapshot();
    return () => {
      // The command may have unset a global, which takes it out of the table.
      const current = saved.level > 0 ? parameter : parameters.global(saved.name);
      const target = current ?? parameters.createGlobal(saved.binding, saved.type, saved.value);
      parameters.reset(target, saved.type, noAttributes);
      target.takeFrom(saved);
      target.borrowed = true;
      restoreValue();
      parameters.reexport(target);
    };
  }
}
