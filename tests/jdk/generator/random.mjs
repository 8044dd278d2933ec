/** A small seeded source of choices: the same seed gives the same program everywhere. */
export class Random {
  constructor(seed) {
    this.state = BigInt.asUintN(64, BigInt(seed));
  }

  /** 64 bits, by SplitMix64. */
  bits() {
    this.state = BigInt.asUintN(64, this.state + 0x9e3779b97f4a7c15n);
    let mixed = BigInt.asUintN(64, (this.state ^ (this.state >> 30n)) * 0xbf58476d1ce4e5b9n);
    mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
    return mixed ^ (mixed >> 31n);
  }

  between(low, high) {
    return low + Number(this.bits() % BigInt(high - low + 1));
  }

  chance(percent) {
    return this.between(1, 100) <= percent;
  }

  pick(choices) {
    return choices[this.between(0, choices.length - 1)];
  }

  /** Calls one of the functions. */
  oneOf(...makers) {
    return this.pick(makers)();
  }

  several(low, high, make) {
    return Array.from({ length: this.between(low, high) }, (_, position) => make(position));
  }

  shuffled(items) {
    const rest = [...items];
    return items.map(() => rest.splice(this.between(0, rest.length - 1), 1)[0]);
  }
}
