// Literals in every notation, leaning towards the values at which arithmetic and printing change their behaviour.

const words = (text) => text.trim().split(/\s+/);
const limits = (owner) => [`${owner}.MIN_VALUE`, `${owner}.MAX_VALUE`];
const specials = (owner) => [
  ...limits(owner),
  `${owner}.NaN`,
  `${owner}.POSITIVE_INFINITY`,
  `${owner}.NEGATIVE_INFINITY`,
];

const INTS = [...limits("Integer"), ...words("31 32 33 64 127 128 255 65535 65536 1_000_000 -2147483648 Long.SIZE")];
const LONGS = [...limits("Long"), ...words("2147483648L -9223372036854775808L 9007199254740993L 0xFFFFFFFFl")];
const FLOATS = [...specials("Float"), ...words("0f -0.0f 0.1f .5F 1e7f 16777217f 1e-3f 1e10F")];
const DOUBLES = [
  ...specials("Double"),
  ...words("0.0 -0.0 .5 2. 1d 1e7 9999999.5 1e-3 9.99e-4 2e23 0.49999999999999994 2.675 1_0.0_1 Math.PI Math.E"),
];
const CHARS = [..."abzAZ059 _+.,é٣ßÿΩ€", ...words(String.raw`\n \t \\ \' " \0 \101 \u0041 \s \177`)];
const TEXTS = [
  ...["", "", " ", "a", "a", "ab", "ab", "abc", "Hello, World", "  padded\\t", "banana", "a,b,,c,,", "one two  three"],
  ...words(String.raw`null true TRUE 12 -7 +5 007 ff 2147483648 3.50 1e3 1.2.3 2f NaN - Straße ÉΩ€ x😀y \"q\"\\ a\nb`),
];

function whole(random, width, suffix) {
  const bits = BigInt.asUintN(random.between(1, width), random.bits());
  const signed = BigInt.asIntN(width, bits);
  const forms = [signed, signed, `0x${bits.toString(16)}`, `0${bits.toString(8)}`, `0b${bits.toString(2)}`];
  return random.pick(forms) + suffix;
}

function fraction(random, maxExponent) {
  const sign = random.chance(25) ? "-" : "";
  const magnitude = random.oneOf(
    () => `${random.between(0, 20)}.${random.between(0, 99)}`,
    // A last digit 5 is where rounding rules show.
    () => `${random.between(0, 999)}.${random.pick(["", "0", "12", "99", "999"])}5`,
    () => `${random.between(1, 9)}.${random.bits()}e${random.between(-8, 20)}`,
    () => `${random.between(1, 9)}e${random.between(-maxExponent, maxExponent)}`,
  );
  return sign + magnitude;
}

const often = (random, corners, usual) => (random.chance(20) ? random.pick(corners) : usual());

const MAKERS = {
  boolean: (random) => random.pick(["true", "false"]),
  byte: (random) => often(random, limits("Byte"), () => `(byte) ${random.between(-130, 260)}`),
  short: (random) => often(random, limits("Short"), () => `(short) ${random.between(-40000, 40000)}`),
  char: (random) => (random.chance(3) ? random.pick(limits("Character")) : `'${random.pick(CHARS)}'`),
  int: (random) => often(random, INTS, () => (random.chance(70) ? `${random.between(-9, 20)}` : whole(random, 32, ""))),
  long: (random) =>
    often(random, LONGS, () => (random.chance(40) ? `${random.between(-9, 20)}L` : whole(random, 64, "L"))),
  float: (random) => often(random, FLOATS, () => `${fraction(random, 37)}f`),
  double: (random) => often(random, DOUBLES, () => fraction(random, 307)),
  String: (random) => (random.chance(2) ? '"""\n    two \\\n     lines\n    """' : `"${random.pick(TEXTS)}"`),
  StringBuilder: (random) => `new StringBuilder("${random.pick(TEXTS)}")`,
};

/** The `{…}` of an array. Rows differ in length. */
export function elements(random, type) {
  const element = type.slice(0, -2);
  const one = () => (element.endsWith("[]") ? elements(random, element) : literal(random, element));
  return `{${random.several(random.chance(5) ? 0 : 3, 4, one).join(", ")}}`;
}

/** A value that cannot throw, and that can stand as an operand or before a dot. */
export function literal(random, type) {
  const text = type.endsWith("[]") ? `new ${type} ${elements(random, type)}` : MAKERS[type](random);
  return /^[-(]|^new \w+\[/.test(text) ? `(${text})` : text;
}
