import { t } from '../../../messages/format.js';
import { message } from '../../../messages/message.js';
import { readArithmetic } from '../common/arithmetic.js';
import { array, atom, binary, call, number, string, type Code } from '../common/code.js';
import { refuse } from '../common/input.js';
import { SourceWriter, type OutputLine } from '../common/source-writer.js';
import { NameAllocator } from '../common/names.js';
import { Scanner, type ScannedToken } from '../common/scanner.js';
import { helpers, ownNames } from './helpers.js';

const DIALECT = { symbols: ['->', ...':^<|[]()+-*/'], newlinesMatter: true };
/** Start, least and most, in centimetres. The start is a real so that the slider is. */
const SLIDER_RANGE = ['50.0', '0', '250'].map(atom);
const SQUARINGS = new Map([
  ['SA', 'across'],
  ['SD', 'down'],
]);

class PatternImporter {
  readonly #scanner: Scanner;
  readonly #out = new SourceWriter();
  readonly #guides = new SourceWriter();
  readonly #names = new NameAllocator(ownNames);
  /** By name in capitals, since scripts are not consistent about case. */
  readonly #measurements = new Map<string, Code>();
  readonly #points = new Map<number, Code>();

  constructor(source: string) {
    this.#scanner = new Scanner(source, DIALECT);
  }

  read(): OutputLine[] {
    const [scanner, out] = [this.#scanner, this.#out];
    out.remark(t('importer-comment-centimetres'));
    out.add('scale 10, 10, 10');
    this.#definePoint(0, array([atom('0'), atom('0')]), 0);
    out.gap();
    while (scanner.next.kind !== 'end') {
      if (scanner.next.kind === 'name') this.#measurement();
      else if (scanner.next.kind === 'number') this.#instruction();
      else if (scanner.next.kind !== 'newline') scanner.fail(message('importer-wants-instruction'));
      out.comments(scanner.takeComments());
      if (scanner.peek(0).kind !== 'end') scanner.take('newline', message('importer-wants-line-end'));
    }
    out.comments(scanner.takeComments());
    this.#writeGuides();
    out.helpers(helpers, { travel: t('importer-comment-clockwise') });
    return out.lines;
  }

  #measurement(): void {
    const name = this.#scanner.advance();
    const key = name.text.toUpperCase();
    if (this.#measurements.has(key)) refuse(message('importer-defined-twice', { name: name.text }), name);
    const slider = call('slider', string(name.text), ...SLIDER_RANGE);
    const value = this.#scanner.accept(':') ? binary(slider, '+', this.#length([])) : slider;
    const variable = this.#names.fresh(name.text);
    this.#measurements.set(key, atom(variable));
    this.#out.add(`${variable} = ${value.text}`, name.line);
  }

  #instruction(): void {
    const { line } = this.#scanner.next;
    const start = this.#knownPoint();
    this.#scanner.expect('->');
    const target = this.#pointNumber();
    const label = this.#label();
    const colon = this.#scanner.accept(':');
    const known = this.#points.get(Number(target.text));
    if (known && colon) refuse(message('importer-point-exists', { point: target.text }), colon);
    if (!known && !colon) refuse(message('importer-point-needs-way', { point: target.text }), target);
    const finish = known ?? this.#definePoint(Number(target.text), this.#wayFrom(start), line);
    this.#out.add(call('join', start, finish, label).text, line);
    while (this.#scanner.accept('|')) {
      const direction =
        SQUARINGS.get(this.#scanner.next.text.toUpperCase()) ??
        this.#scanner.fail(message('importer-wants-squaring'));
      this.#scanner.advance();
      this.#guides.add(call('squareOff', finish, atom(direction), this.#label()).text, line);
    }
  }

  #wayFrom(start: Code): Code {
    const place = this.#scanner.next;
    const vectors: Code[] = [];
    const distance = this.#length(vectors);
    if (this.#scanner.accept('<')) return call('travel', start, distance, this.#length([]));
    if (vectors.length === 0) refuse(message('importer-no-direction'), place);
    if (vectors.some(({ text }) => text !== vectors[0].text))
      refuse(message('importer-many-directions'), place);
    return call('along', start, distance, vectors[0]);
  }

  /** In arithmetic a vector stands for its length. Each one met is added to `vectors`. */
  #length(vectors: Code[]): Code {
    const scanner = this.#scanner;
    return readArithmetic(scanner, () => {
      if (scanner.next.kind === 'number') return number(scanner.advance());
      if (scanner.accept('(')) {
        const inner = this.#length(vectors);
        scanner.expect(')');
        return inner;
      }
      if (scanner.accept('[')) {
        const tail = this.#knownPoint();
        scanner.expect('->');
        vectors.push(binary(this.#knownPoint(), '-', tail));
        scanner.expect(']');
        return call('magnitude', vectors.at(-1)!);
      }
      const name = scanner.take('name', message('importer-wants-length'));
      return (
        this.#measurements.get(name.text.toUpperCase()) ??
        refuse(message('importer-unknown-measurement', { name: name.text }), name)
      );
    });
  }

  #label(): Code {
    const scanner = this.#scanner;
    if (!scanner.accept('^')) return string('');
    const isWord = () => scanner.next.kind === 'name' || scanner.next.kind === 'number';
    if (!isWord()) scanner.fail(message('importer-wants-name'));
    let label = '';
    // White space means nothing in a pattern, so a label runs to the next symbol.
    while (isWord())
      label += (label && scanner.previous.end < scanner.next.start ? ' ' : '') + scanner.advance().text;
    return string(label);
  }

  #pointNumber(): ScannedToken {
    return /^\d{1,15}$/.test(this.#scanner.next.text)
      ? this.#scanner.advance()
      : this.#scanner.fail(message('importer-wants-point'));
  }

  #knownPoint(): Code {
    const token = this.#pointNumber();
    return (
      this.#points.get(Number(token.text)) ??
      refuse(message('importer-unknown-point', { point: token.text }), token)
    );
  }

  #definePoint(point: number, value: Code, line: number): Code {
    const variable = atom(this.#names.fresh(`point${point}`));
    this.#points.set(point, variable);
    this.#out.add(`${variable.text} = ${value.text}`, line);
    return variable;
  }

  #writeGuides(): void {
    if (this.#guides.lines.length === 0) return;
    this.#out.gap();
    this.#out.remark(t('importer-comment-squaring'));
    this.#out.add(`points = ${array([...this.#points.values()]).text}\nacross = {1, 0}\ndown = {0, -1}`);
    this.#out.append(this.#guides.lines);
  }
}

export function read(source: string): OutputLine[] {
  return new PatternImporter(source).read();
}
