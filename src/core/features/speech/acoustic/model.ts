import { viewOf } from '#core/common';

/** The files of a CMU Sphinx model with phonetically tied mixtures, as SoundSwallower ships them. */
export type ModelFiles = Readonly<
  Record<'definition' | 'means' | 'variances' | 'weights' | 'transitions', Uint8Array>
>;

/** A frame has three streams of features: the cepstrum, its slope and its curvature. */
export const STREAMS = 3;
export const CEPSTRA = 13;
/** Each phone has so many Gaussians for each stream, which all of its senones share. */
export const GAUSSIANS = 128;
/** A Gaussian is stored as the logarithm of its peak, and then a mean and a half precision for each feature. */
export const GAUSSIAN_LENGTH = 1 + 2 * CEPSTRA;
const STATES = 3;
const LEAST_VARIANCE = 1e-4;
/** A mixture weight is stored as a byte: its negative logarithm, in this unit. */
export const WEIGHT_UNIT_NATS = 1024 * Math.log(1.0001);

/** Where a phone stands in its word, numbered as the model does. */
export const PLACE = { inner: 0, first: 1, last: 2, only: 3 } as const;
export type Place = (typeof PLACE)[keyof typeof PLACE];

/** A phone in some context: three states in a row, each with a sound (a senone) and the odds of lingering. */
export interface Allophone {
  readonly senones: readonly number[];
  readonly stayNats: readonly number[];
  readonly leaveNats: readonly number[];
}

/** Little-endian numbers, one after another. */
class Cursor {
  readonly #view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    public at = 0,
  ) {
    this.#view = viewOf(bytes);
  }

  int(): number {
    return this.#view.getInt32((this.at += 4) - 4, true);
  }

  ints(count: number): number[] {
    return Array.from({ length: count }, () => this.int());
  }

  /** A copy, which is aligned for any array of numbers. */
  take(length: number): ArrayBuffer {
    if (this.at + length > this.bytes.length) throw new RangeError('A file of the model is cut short');
    return new Uint8Array(this.bytes.subarray(this.at, (this.at += length))).buffer;
  }

  /** Up to this text, which is passed over. */
  textBefore(end: string): string {
    let text = '';
    while (!text.endsWith(end)) text += String.fromCharCode(this.#view.getUint8(this.at++));
    return text.slice(0, -end.length);
  }
}

/** An `s3` file: a header of text, a byte-order mark, some sizes, a count and as many floats. */
function readFloats(bytes: Uint8Array, sizeCount: number): Float32Array {
  const cursor = new Cursor(bytes);
  cursor.textBefore('endhdr\n');
  cursor.ints(1 + sizeCount);
  return new Float32Array(cursor.take(4 * cursor.int()));
}

/** The files have them by phone, stream and Gaussian. Here each stream has an array of its own. */
function readGaussians(files: ModelFiles): Float32Array[] {
  const [means, variances] = [readFloats(files.means, 6), readFloats(files.variances, 6)];
  const count = means.length / CEPSTRA / STREAMS;
  return Array.from({ length: STREAMS }, (_, stream) => {
    const gaussians = new Float32Array(count * GAUSSIAN_LENGTH);
    for (let gaussian = 0, to = 0; gaussian < count; gaussian++, to += GAUSSIAN_LENGTH) {
      const phone = Math.floor(gaussian / GAUSSIANS);
      const from = ((phone * STREAMS + stream) * GAUSSIANS + (gaussian % GAUSSIANS)) * CEPSTRA;
      let volume = 1;
      for (let at = 0; at < CEPSTRA; at++) {
        const variance = Math.max(variances[from + at] ?? 0, LEAST_VARIANCE);
        gaussians[to + 1 + 2 * at] = means[from + at] ?? 0;
        gaussians[to + 2 + 2 * at] = 0.5 / variance;
        volume *= 2 * Math.PI * variance;
      }
      gaussians[to] = -0.5 * Math.log(volume);
    }
    return gaussians;
  });
}

/** The file has them by stream, Gaussian and senone. They are read by senone, stream and Gaussian. */
function readWeights(bytes: Uint8Array): Uint8Array {
  const cursor = new Cursor(bytes);
  for (let length; (length = cursor.int()) > 0;) cursor.at += length;
  const [, senoneCount = 0] = cursor.ints(2);
  const rows = STREAMS * GAUSSIANS;
  const stored = new Uint8Array(cursor.take(rows * senoneCount));
  const weights = new Uint8Array(stored.length);
  for (let row = 0; row < rows; row++)
    for (let senone = 0; senone < senoneCount; senone++)
      weights[senone * rows + row] = stored[row * senoneCount + senone] ?? 0;
  return weights;
}

/** What the phones of a language sound like. Phones are numbered by their place in `phones`. */
export class AcousticModel {
  readonly phones: readonly string[];
  readonly silence: number;
  /** By stream, and then by phone. */
  readonly gaussians: readonly Float32Array[];
  readonly weights: Uint8Array;
  readonly phoneOfSenone: Uint8Array;
  /** Three numbers for each of the model's triphones: its row of senones, its transitions and its context. */
  readonly #triphones: Int32Array;
  readonly #senoneRows: Uint16Array;
  readonly #transitions: Float32Array;
  /** Triphones by place, phone, left and right phone; 0 for a context that the model never met. */
  readonly #byContext: Int32Array;
  readonly #allophones = new Map<number, Allophone>();

  constructor(files: ModelFiles) {
    const cursor = new Cursor(files.definition, 8);
    cursor.take(cursor.int());
    const [phoneCount = 0, count = 0, , , senoneCount = 0, , , , treeSize = 0] = cursor.ints(10);
    const namesAt = cursor.at;
    this.phones = Array.from({ length: phoneCount }, () => cursor.textBefore('\0'));
    this.silence = this.phones.indexOf('SIL');
    cursor.at += (-(cursor.at - namesAt) & 3) + 8 * treeSize;
    this.#triphones = new Int32Array(cursor.take(12 * count));
    this.#senoneRows = new Uint16Array(cursor.take(2 * cursor.int()));
    this.#transitions = readFloats(files.transitions, 3);
    this.gaussians = readGaussians(files);
    this.weights = readWeights(files.weights);

    this.#byContext = new Int32Array(4 * phoneCount ** 3);
    this.phoneOfSenone = new Uint8Array(senoneCount);
    const bytes = new Uint8Array(this.#triphones.buffer);
    for (let triphone = 0; triphone < count; triphone++) {
      const byte = (at: number): number => bytes[12 * triphone + 8 + at] ?? 0;
      const phone = triphone < phoneCount ? triphone : byte(1);
      if (triphone >= phoneCount) this.#byContext[this.#key(byte(0), phone, byte(2), byte(3))] = triphone;
      const row = STATES * (this.#triphones[3 * triphone] ?? 0);
      for (let state = 0; state < STATES; state++)
        this.phoneOfSenone[this.#senoneRows[row + state] ?? 0] = phone;
    }
  }

  /** A phone in no context in particular. */
  plain(phone: number): Allophone {
    return this.#allophone(phone);
  }

  /** A phone between two others. Contexts that sound alike give the same object. */
  between(left: number, phone: number, right: number, place: Place): Allophone {
    let triphone = this.#byContext[this.#key(place, phone, left, right)];
    for (let other = 0; !triphone && other < 4; other++)
      triphone = this.#byContext[this.#key(other, phone, left, right)];
    return this.#allophone(triphone || phone);
  }

  #key(place: number, phone: number, left: number, right: number): number {
    const count = this.phones.length;
    return ((place * count + phone) * count + left) * count + right;
  }

  #allophone(triphone: number): Allophone {
    const row = this.#triphones[3 * triphone] ?? 0;
    let allophone = this.#allophones.get(row);
    if (!allophone) {
      const matrix = STATES * (STATES + 1) * (this.#triphones[3 * triphone + 1] ?? 0);
      const staying = Array.from({ length: STATES }, (_, state) => {
        const [stay = 0, leave = 0] = this.#transitions.subarray(matrix + state * (STATES + 2));
        return stay / (stay + leave);
      });
      allophone = {
        senones: [...this.#senoneRows.subarray(STATES * row, STATES * (row + 1))],
        stayNats: staying.map(Math.log),
        leaveNats: staying.map((share) => Math.log(1 - share)),
      };
      this.#allophones.set(row, allophone);
    }
    return allophone;
  }
}
