// `$WATCHFMT`. It is turned into a prompt, which supplies the colours and attributes.
import { formatTime } from 'tzsh/module';

/** One login, as the system records it. */
export interface Session {
  readonly user: string;
  readonly line: string;
  readonly host: string;
  readonly time: number;
}

/** A session that has begun or ended at `time`. */
export interface Activity extends Session {
  readonly action: 'on' | 'off';
}

const TIME_FORMATS: Readonly<Partial<Record<string, string>>> = {
  t: '%l:%M%p',
  '@': '%l:%M%p',
  T: '%K:%M',
  w: '%a %f',
  W: '%m/%d/%y',
  D: '%y-%m-%d',
};

/** An address or an X display is never shortened. */
function shortHost(host: string): string {
  return host.includes(':') ? host : host.replace(/\.(?!\d).*/s, '');
}

class Formatter {
  private index = 0;

  constructor(
    private readonly format: string,
    private readonly activity: Activity,
  ) {}

  /** The prompt for the format up to `end`, which it moves past. */
  until(end?: string): string {
    let prompt = '';
    while (this.index < this.format.length) {
      const character = this.take();
      if (character === end) break;
      if (character === '%') prompt += this.escape(this.take());
      else prompt += literal(character === '\\' ? this.take() : character);
    }
    return prompt;
  }

  private take(): string {
    return this.format.charAt(this.index++);
  }

  private argument(): string | undefined {
    const found = /^\{([^}]*)\}/.exec(this.format.slice(this.index));
    this.index += found?.[0].length ?? 0;
    return found?.[1];
  }

  private escape(letter: string): string {
    if (letter === '(') return this.ternary();
    if (/[FKH]/.test(letter)) return `%${letter}{${this.argument() ?? ''}}`;
    if (/[fkSsUuBb%]/.test(letter)) return `%${letter}`;
    const timeFormat = (letter === 'D' ? this.argument() : undefined) ?? TIME_FORMATS[letter];
    if (timeFormat !== undefined) return literal(formatTime(timeFormat, this.activity.time)?.trimStart() ?? '');
    return literal(this.field(letter) ?? `%${letter}`);
  }

  private field(letter: string): string | undefined {
    const { user, line, host, action } = this.activity;
    const fields: Partial<Record<string, string>> = {
      n: user,
      a: `logged ${action}`,
      l: line.replace(/^tty/, ''),
      m: shortHost(host),
      M: host,
    };
    return fields[letter];
  }

  private ternary(): string {
    const test = this.take();
    const [ifTrue, ifFalse] = [this.until(this.take()), this.until(')')];
    const value = this.field(test);
    if (value === undefined) return '';
    return (test === 'a' ? this.activity.action === 'on' : value !== '') ? ifTrue : ifFalse;
  }
}

function literal(text: string): string {
  return text.replaceAll('%', '%%');
}

/** The report of `activity`, as a prompt in which only the attributes are left to expand. */
export function promptFor(format: string, activity: Activity): string {
  return new Formatter(format, activity).until();
}
