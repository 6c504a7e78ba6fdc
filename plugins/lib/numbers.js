// Reads the files of the OR-Library, which are plain lists of numbers.

/** Hands out a file's numbers one by one. */
export class Numbers {
  /**
   * @param {string} path
   * @param {string} text
   */
  constructor(path, text) {
    this.path = path;
    this.text = text;
    this.words = text.match(/\S+/g) ?? [];
    this.taken = 0;
  }

  /**
   * @param {string} what
   * @returns {Error} a fault at the line of the number taken last
   */
  fault(what) {
    let seen = 0;
    const line = this.text.split(/\r\n|\r|\n/).findIndex(each => (seen += each.match(/\S+/g)?.length ?? 0) >= this.taken);
    return new Error(`${this.path}, line ${line + 1}: ${what}`);
  }

  /**
   * @param {string} what how a message calls the number
   * @param {number} [most] if given, the number must be whole and from `least` to this
   * @param {number} [least]
   * @returns {number}
   */
  next(what, most, least = 1) {
    if (this.taken === this.words.length) throw this.fault(`the file ends where ${what} should follow.`);
    const word = this.words[this.taken++];
    const value = Number(word);
    if (most === undefined ? value >= 0 && value < Infinity : Number.isInteger(value) && value >= least && value <= most) {
      return value;
    }
    throw this.fault(`"${word}" is not ${what}, ${most === undefined ? "0 or more" : `from ${least} to ${most}`}.`);
  }
}
