/** What `typeset` can say of a parameter besides its type. A record is never changed: a new one takes its place. */
export interface Attributes {
  readonly readonly: boolean;
  readonly exported: boolean;
  readonly tagged: boolean;
  readonly unique: boolean;
  /** `-h`: a local of this name is not special. */
  readonly hide: boolean;
  /** `-H`: listings leave out the value. */
  readonly hideValue: boolean;
  readonly lower: boolean;
  /** On a reference, this means that the referent is looked for outside the reference's own scope. */
  readonly upper: boolean;
  readonly left: boolean;
  readonly right: boolean;
  readonly zeros: boolean;
  /** The field that `left`, `right` and `zeros` fill; 0 until the first assignment decides it. */
  readonly width: number;
  /** An integer's base, or a float's digits; 0 for the default. */
  readonly base: number;
  /** Whether a float is shown as by `-E` rather than `-F`. */
  readonly exponent: boolean;
  /** Functions called from the declaring scope do not see it. */
  readonly private: boolean;
  /** It has been used as `~name`, so the named directory follows its value. */
  readonly namesDirectory: boolean;
}

/** The attributes of a parameter that was made by plain assignment. */
export const noAttributes: Attributes = {
  readonly: false,
  exported: false,
  tagged: false,
  unique: false,
  hide: false,
  hideValue: false,
  lower: false,
  upper: false,
  left: false,
  right: false,
  zeros: false,
  width: 0,
  base: 0,
  exponent: false,
  private: false,
  namesDirectory: false,
};

/** A copy with `changes`. A spread would give V8 one more kind of record at each place, and slow every read of one. */
export function amended(attributes: Attributes, changes: Partial<Attributes>): Attributes {
  const { readonly, exported, tagged, unique, hide, hideValue, lower, upper, left, right, zeros } = attributes;
  const { width, base, exponent, private: isPrivate, namesDirectory } = attributes;
  // prettier-ignore
  const copy: Attributes = {
    readonly, exported, tagged, unique, hide, hideValue, lower, upper, left, right, zeros,
    width, base, exponent, private: isPrivate, namesDirectory,
  };
  return Object.assign(copy, changes);
}

/** Whether a scalar is padded to a width when it is expanded. */
export function isJustified(attributes: Attributes): boolean {
  return attributes.left || attributes.right || attributes.zeros;
}

/** Whether reads and writes can ignore these attributes. A float's digits are not counted: only its text needs them. */
export function areInert(attributes: Attributes): boolean {
  if (attributes === noAttributes) return true;
  const { readonly, exported, unique, lower, upper, namesDirectory } = attributes;
  return !(
    readonly ||
    exported ||
    unique ||
    lower ||
    upper ||
    namesDirectory ||
    attributes.private ||
    isJustified(attributes)
  );
}
