// Joins the results of a word's parts into fields.
import { checkListLength } from '../../state/index.ts';
import { escapePattern } from '../../pattern/index.ts';
import { Value } from './value.ts';

/** The start of a field. `source` is undefined for as long as nothing in it is active. */
interface Field {
  readonly text: string;
  readonly source: string | undefined;
  /** Whether it stays even if it is empty. */
  readonly kept: boolean;
}

const EMPTY: Field = { text: '', source: undefined, kept: false };

function sourceOf(field: Field): string {
  return field.source ?? escapePattern(field.text);
}

function concatenate(left: Field, right: Field): Field {
  if (left === EMPTY) return right;
  const inert = left.source === undefined && right.source === undefined;
  return {
    text: left.text + right.text,
    source: inert ? undefined : sourceOf(left) + sourceOf(right),
    kept: left.kept || right.kept,
  };
}

function fieldsOf(value: Value): Field[] {
  const { sources, keepsEmpty: kept } = value;
  const fields = value.list.map((text, index): Field => ({ text, source: sources?.[index], kept }));
  if (value.breaksBefore) fields.unshift(EMPTY);
  if (value.breaksAfter) fields.push(EMPTY);
  return fields;
}

function survives(field: Field): boolean {
  return field.kept || field.text !== '';
}

/** Collects the parts of one word from left to right. */
export class FieldBuilder {
  private readonly finished: Field[] = [];
  /** The fields that the next part continues. RC_EXPAND_PARAM makes several of them, or none. */
  private open: Field[] = [EMPTY];
  private sawArray = false;
  private breaksBefore = false;
  private breaksAfter = false;

  /** Continues the open fields. */
  add(field: Field): void {
    const { open } = this;
    for (let index = 0; index < open.length; index++) open[index] = concatenate(open[index], field);
    if (survives(field)) this.breaksAfter = false;
  }

  /** Adds a scalar or an array. The first word of an array ends the open fields, and the last starts a new one. */
  addValue(value: Value): void {
    const fields = fieldsOf(value);
    if (typeof value.words !== 'string') this.sawArray = true;
    if (value.breaksBefore && this.finished.length === 0 && !this.open.some(survives)) this.breaksBefore = true;
    if (value.distributes) checkListLength(this.open.length * fields.length);
    if (value.distributes) this.open = this.open.flatMap((start) => fields.map((field) => concatenate(start, field)));
    else fields.forEach((field, index) => (index === 0 ? this.add(field) : this.start(field)));
    if (fields.length > 0) this.breaksAfter = value.breaksAfter;
  }

  /** The fields that survive. They are a scalar if there is at most one, and no array had a part in it. */
  finish(): Value {
    this.start(EMPTY);
    const fields = this.finished;
    const texts = fields.map((field) => field.text);
    const value = new Value(this.sawArray || texts.length > 1 ? texts : (texts.at(0) ?? ''));
    if (fields.some((field) => field.source !== undefined)) value.sources = fields.map(sourceOf);
    value.keepsEmpty = texts.includes('');
    value.breaksBefore = this.breaksBefore;
    value.breaksAfter = this.breaksAfter;
    return value;
  }

  private start(field: Field): void {
    for (const ended of this.open) if (survives(ended)) this.finished.push(ended);
    this.open = [field];
  }
}
