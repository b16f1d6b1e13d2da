// The bytes of an image, as native/launcher/image.h declares them.
import fs from 'node:fs';
import { HUGE_PAGE, type Layout, type Region } from './layout.ts';
import type { Channel } from './survey.ts';

const MAGIC = 'tzsh image 3\n';
const TABLE_BYTES = 128 << 10;
const PATHS_OFFSET = TABLE_BYTES / 2;
const [HUGE_ZEROS, CLAIM, ZEROS] = [-3, -2, -1];
const STORED = { huge: -5, copied: -4, mapped: 0 };

/** All that is known of a frozen shell. */
export interface FrozenShell extends Layout {
  readonly root: string;
  readonly departure: Buffer;
  readonly channels: readonly Channel[];
  /** Files that it depends on besides those that it has mapped. */
  readonly sources: readonly string[];
}

function words(values: readonly number[]): Buffer {
  return Buffer.from(BigInt64Array.from(values, BigInt).buffer);
}

function channelWords(channel: Channel): number[] {
  const kind = ['poller', 'counter', 'pipe'].indexOf(channel.kind);
  const pipe = channel.kind === 'pipe' ? [channel.writer, channel.flags, channel.unread] : [0, 0, 0];
  return [kind, channel.descriptor, ...pipe];
}

function fitted(parts: readonly Buffer[], bytes: number): Buffer {
  const whole = Buffer.concat(parts);
  if (whole.length >= bytes) throw new Error('its tables are too large');
  return Buffer.concat([whole], bytes);
}

export function encodeImage({ root, departure, claims, regions, files, channels, sources }: FrozenShell): Buffer {
  const mapped = regions.flatMap(({ source }) => (typeof source !== 'string' && 'path' in source ? [source.path] : []));
  // The root stands in for the image itself. The launcher opens the files up to the last that it has to map.
  const paths = [root, ...new Set([...mapped, ...files, ...sources])];
  const names = paths.map((path) => Buffer.from(`${path}\0`));
  const stamps = paths.map((path, index) => {
    const { size, mtimeNs } = fs.statSync(path, { bigint: true });
    return [PATHS_OFFSET + Buffer.concat(names.slice(0, index)).length, Number(size), Number(mtimeNs / 10n ** 9n)];
  });
  const pages: Buffer[] = [];
  let imageBytes = TABLE_BYTES;
  const sourceWords = ({ address, source }: Region): number[] => {
    if (typeof source === 'string') return [source === 'zeros' ? ZEROS : HUGE_ZEROS, 0];
    if ('path' in source) return [paths.indexOf(source.path), source.offset];
    // A huge page has to start at a boundary both in memory and in the file.
    const padding = source.how === 'huge' ? (address - imageBytes) % HUGE_PAGE : 0;
    pages.push(Buffer.alloc(padding), source.content);
    imageBytes += padding + source.content.length;
    return [STORED[source.how], imageBytes - source.content.length];
  };
  const memory = [
    ...claims.map(({ address, bytes }) => [address, bytes, 0, CLAIM, 0]),
    ...regions.map((region) => [region.address, region.bytes, region.protection, ...sourceWords(region)]),
  ];
  const header = [
    fitted([Buffer.from(MAGIC)], 16),
    words([imageBytes, PATHS_OFFSET, stamps.length, memory.length, channels.length]),
    departure,
  ];
  const tables = words([stamps, memory, channels.map(channelWords)].flat(2));
  return Buffer.concat([
    fitted([...header, tables], PATHS_OFFSET),
    fitted(names, TABLE_BYTES - PATHS_OFFSET),
    ...pages,
  ]);
}
