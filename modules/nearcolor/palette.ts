// The palettes of 88 and 256 colours, and how near one colour looks to another.

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];

/** A colour in the CIELAB space, where distance is close to what the eye perceives. */
type Lab = readonly [lightness: number, greenToRed: number, blueToYellow: number];

/** The first sixteen colours differ from terminal to terminal, so they are never chosen. */
const FIRST_PREDICTABLE = 16;

/** Each palette is a cube of colours with these levels, and then a ramp of greys. */
const LAYOUTS = new Map([
  [88, { levels: [0x00, 0x8b, 0xcd, 0xff], greys: [0x2e, 0x5c, 0x73, 0x8b, 0xa2, 0xb9, 0xd0, 0xe7] }],
  [
    256,
    { levels: [0x00, 0x5f, 0x87, 0xaf, 0xd7, 0xff], greys: Array.from({ length: 24 }, (_, step) => 8 + 10 * step) },
  ],
]);

function linear(level: number): number {
  const value = level / 255;
  return value > 0.04045 ? ((value + 0.055) / 1.055) ** 2.4 : value / 12.92;
}

function perceived(value: number): number {
  return value > 0.008856 ? Math.cbrt(value) : 7.787 * value + 16 / 116;
}

/** From sRGB, by way of XYZ with the D65 white point. */
function toLab(colour: Rgb): Lab {
  const [red, green, blue] = colour.map(linear);
  const x = perceived((0.4124 * red + 0.3576 * green + 0.1805 * blue) / 0.95047);
  const y = perceived(0.2126 * red + 0.7152 * green + 0.0722 * blue);
  const z = perceived((0.0193 * red + 0.1192 * green + 0.9505 * blue) / 1.08883);
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

/** Finds palette colours. A palette is worked out when it is first needed. */
export class Palettes {
  private readonly known = new Map<number, readonly Lab[]>();

  /** The number of the colour nearest to `colour` in the palette of `size`; undefined if there is no such palette. */
  nearest(colour: Rgb, size: number): number | undefined {
    const palette = this.palette(size);
    if (palette === undefined) return undefined;
    const [lightness, a, b] = toLab(colour);
    const distances = palette.map((other) => (other[0] - lightness) ** 2 + (other[1] - a) ** 2 + (other[2] - b) ** 2);
    return FIRST_PREDICTABLE + distances.indexOf(Math.min(...distances));
  }

  private palette(size: number): readonly Lab[] | undefined {
    const layout = LAYOUTS.get(size);
    if (layout !== undefined && !this.known.has(size)) {
      const { levels, greys } = layout;
      const cube = levels.flatMap((red) => levels.flatMap((green) => levels.map((blue) => toLab([red, green, blue]))));
      this.known.set(size, [...cube, ...greys.map((grey) => toLab([grey, grey, grey]))]);
    }
    return this.known.get(size);
  }
}
