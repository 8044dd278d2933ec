// Calls of the library, by result type. `<type>` is a hole for an expression: see `HOLES` in expressions.mjs.
// Functions whose last bit Java leaves open (`pow`, `exp`, `sin`…) are rounded to few digits, or have exact results.

const each = (names, form) => names.split(" ").map(form);
const rounded = (call) => `(Math.rint(${call} * 1000) / 1000)`;

function arithmetic(type) {
  return [`Math.abs(<${type}>)`, ...each("max min", (name) => `Math.${name}(<${type}>, <~${type}>)`)];
}

function wholeNumbers(type, owner, parse) {
  return [
    ...arithmetic(type),
    ...each("floorDiv addExact subtractExact multiplyExact", (name) => `Math.${name}(<${type}>, <~${type}>)`),
    ...each("max min sum", (name) => `${owner}.${name}(<~${type}>, <~${type}>)`),
    ...each("highestOneBit lowestOneBit reverse", (name) => `${owner}.${name}(<~${type}>)`),
    `Math.floorMod(<${type}>, <${type}>)`,
    `${owner}.${parse}(<String>)`,
    `${owner}.${parse}("" + <integral>)`,
    `${owner}.${parse}(<String>, <radix>)`,
    `((${type}) ${owner}.valueOf(<String>) + 0)`,
  ];
}

const bitCounts = "signum bitCount numberOfLeadingZeros numberOfTrailingZeros";
const WRAPPERS = {
  Integer: "int",
  Long: "long",
  Double: "double",
  Float: "float",
  Character: "char",
  Boolean: "boolean",
};

export const CALLS = {
  int: [
    ...wholeNumbers("int", "Integer", "parseInt"),
    ...each(bitCounts, (name) => `Integer.${name}(<~int>)`),
    ...each(bitCounts, (name) => `Long.${name}(<~long>)`),
    ...Object.entries(WRAPPERS).map(([owner, type]) => `${owner}.compare(<${type}>, <${type}>)`),
    ...each("indexOf lastIndexOf", (name) => [
      `<String>.${name}(<char>)`,
      `<String>.${name}(<~int>, <index>)`,
      `<String>.${name}(<String>)`,
      `<String>.${name}(<String>, <index>)`,
      `<StringBuilder>.${name}(<String>)`,
      `<StringBuilder>.${name}(<String>, <index>)`,
    ]).flat(),
    ...each("compareTo compareToIgnoreCase", (name) => `<String>.${name}(<String>)`),
    ...each("int double char String", (type) => `Arrays.binarySearch(<${type}[]>, <${type}>)`),
    ...each("toUpperCase toLowerCase", (name) => `Character.${name}((int) <char>)`),
    "Math.round(<~float>)",
    "Math.toIntExact(<long>)",
    "(+Short.parseShort(<String>))",
    '(+Byte.parseByte("" + <short> / 100, <radix>))',
    "Math.floorMod(<long>, <int>)",
    "Character.getNumericValue((char) (<char> % 128))",
    "Character.digit(<char>, <radix>)",
    "<String>.length()",
    "<String>.hashCode()",
    "<String>.codePointAt(<index>)",
    "<StringBuilder>.length()",
    "<StringBuilder>.compareTo(<StringBuilder>)",
    "<array>.length",
  ],
  long: [...wholeNumbers("long", "Long", "parseLong"), "Math.round(<double>)"],
  float: [...arithmetic("float"), "Math.signum(<~float>)", "Float.parseFloat(<String>)"],
  double: [
    ...arithmetic("double"),
    ...each("floor ceil rint sqrt toRadians toDegrees", (name) => `Math.${name}(<number>)`),
    ...each("max min sum", (name) => `Double.${name}(<number>, <number>)`),
    ...each("log log10 sin cos tan asin acos atan cbrt", (name) => rounded(`Math.${name}(<byte> / 16.0)`)),
    ...each("atan2 hypot", (name) => rounded(`Math.${name}(<byte>, <short>)`)),
    rounded("Math.exp(<index>)"),
    "Math.pow(<byte>, <size> & 7)",
    "Math.signum(<double>)",
    "Double.parseDouble(<String>)",
    'Double.parseDouble("" + <number>)',
  ],
  char: [
    ...each("toUpperCase toLowerCase", (name) => `Character.${name}(<char>)`),
    ...each("String String StringBuilder", (type) => `<${type}>.charAt(<index>)`),
    "Character.forDigit(<~int>, <radix>)",
  ],
  boolean: [
    ...each(
      "isDigit isLetter isLetterOrDigit isAlphabetic isUpperCase isLowerCase isWhitespace isSpaceChar",
      (name) => `Character.${name}(<char>)`,
    ),
    ...each("isNaN isInfinite isFinite", (name) => [`Double.${name}(<double>)`, `Float.${name}(<float>)`]).flat(),
    ...each("contains startsWith endsWith equals equalsIgnoreCase", (name) => `<String>.${name}(<String>)`),
    ...each("contains contentEquals equals", (name) => `<String>.${name}(<StringBuilder>)`),
    ...each("int[] double[] String[] int[][]", (type) => `Arrays.equals(<${type}>, <${type}>)`),
    ...each("int[] StringBuilder", (type) => `<${type}>.equals(<${type}>)`),
    "Arrays.deepEquals(<int[][]>, <int[][]>)",
    "Boolean.parseBoolean(<String>)",
    "<String>.isEmpty()",
    "<String>.isBlank()",
    "<String>.equals(<any>)",
    "<String>.startsWith(<String>, <index>)",
    "<String>.matches(<pattern>)",
    "<StringBuilder>.isEmpty()",
  ],
  String: [
    ...Object.entries(WRAPPERS).map(([owner, type]) => `${owner}.toString(<${type}>)`),
    ...each("Binary Octal Hex", (base) => [`Integer.to${base}String(<~int>)`, `Long.to${base}String(<long>)`]).flat(),
    ...each("toUpperCase toLowerCase trim strip stripLeading stripTrailing toString", (name) => `<String>.${name}()`),
    ...each("String StringBuilder", (type) => [
      `<${type}>.substring(<index>)`,
      `<${type}>.substring(<index>, <index>)`,
      `new String(<${type}>)`,
    ]).flat(),
    ...each("replaceAll replaceFirst", (name) => `<String>.${name}(<pattern>, <replacement>)`),
    "Short.toString(<short>)",
    "Byte.toString(<byte>)",
    "Integer.toString(<int>, <radix>)",
    "Long.toString(<long>, <radix>)",
    "String.valueOf(<any>)",
    "String.valueOf(<char[]>)",
    "String.copyValueOf(<char[]>)",
    "new String(<char[]>, <index>, <index>)",
    "new String(<String>).intern()",
    "String.format(<format>)",
    "String.join(<String>, <String[]>)",
    "String.join(<String>, <String>, <String>)",
    '"%s|%5s".formatted(<any>, <any>)',
    "<String>.concat(<String>)",
    "<String>.repeat(<size>)",
    "<String>.replace(<char>, <char>)",
    "<String>.replace(<String>, <String>)",
    "<StringBuilder>.toString()",
    "<shown array>",
    "System.lineSeparator()",
    "new <exception>(<String>).getLocalizedMessage()",
    "new Exception(<String>, new <exception>(<String>)).getCause().toString()",
    "new AssertionError(<any>).getMessage()",
    "Character.toString(<int> % 2000 / 16 + 16)",
    "String.valueOf(<char[]>, <index>, <index>)",
    ...Object.entries(WRAPPERS).map(([owner, type]) => `("" + ${owner}.valueOf(<${type}>))`),
  ],
  StringBuilder: [
    "new StringBuilder()",
    "new StringBuilder(<size>)",
    "new StringBuilder(<String>)",
    "<StringBuilder>.append(<primitive>)",
    "<StringBuilder>.append(Tools.cut(<String>))",
    "<StringBuilder>.append(<char[]>)",
    "<StringBuilder>.insert(<index>, <primitive>)",
    "<StringBuilder>.insert(<index>, Tools.cut(<String>))",
    "<StringBuilder>.insert(<index>, <char[]>)",
    "<StringBuilder>.delete(<index>, <index>)",
    "<StringBuilder>.deleteCharAt(<index>)",
    "<StringBuilder>.replace(<index>, <index>, Tools.cut(<String>))",
    "<StringBuilder>.reverse()",
  ],
  "char[]": ["Tools.cut(<String>).toCharArray()"],
  "String[]": ["Tools.cut(<String>).split(<pattern>)", "Tools.cut(<String>).split(<pattern>, <index>)"],
};

export const ACTIONS = [
  ...each("int long double char String", (type) => [
    `Arrays.sort(<${type}[]>);`,
    `Arrays.sort(<${type}[]>, <index>, <index>);`,
    `Arrays.fill(<${type}[]>, <index>, <index>, <stored ${type}>);`,
    `System.arraycopy(<${type}[]>, <index>, <${type}[]>, <index>, <index>);`,
  ]).flat(),
  "Arrays.fill(<int[][]>, <int[]>);",
  "Arrays.fill(<boolean[]>, <boolean>);",
  "<StringBuilder>.setCharAt(<index>, <char>);",
  "<StringBuilder>.setLength(<index>);",
  "<StringBuilder>.append(<primitive>).append(<primitive>);",
  "System.err.println(<any>);",
  "System.err.printf(<format>);",
  "System.out.println(<char[]>);",
  "System.out.format(<format>);",
  "new <exception>().printStackTrace();",
  "try { if (<boolean>) throw new Exception(<String>); } catch (Exception checked) { System.out.print('!'); }",
  "System.out.println();",
  "System.out.flush();",
];

export const PATTERNS = [
  ",",
  " ",
  "a",
  "an",
  "\\\\s+",
  "[a-c]",
  "[^a-z]+",
  "\\\\d+",
  "\\\\.",
  "a|b",
  "(a)(n)?",
  "^.",
  "-?\\\\w+",
  "(?i)[^h-t]",
  "(?i)TRUE|é",
  "\\\\p{Punct}",
  "[^\\\\p{Alpha}0]",
].map((pattern) => `"${pattern}"`);

/** The flags that Java allows for a conversion, whether it takes a precision, and the hole for its value. */
const CONVERSIONS = [
  ["d", ["+", " ", ",", "(", "+,"], false, "whole"],
  ["xXo", ["#"], false, "whole"],
  ["f", ["+", " ", ",", "(", ",("], true, "floating"],
  ["f", [], true, "double"],
  ["eEg", ["+", " ", "("], true, "floating"],
  ["sSb", [], true, "any"],
  ["c", [], false, "char"],
];

/** The arguments of `printf`. A few do not fit their format, since that throws after some output. */
export function format(random) {
  const holes = [];
  const specifier = () => {
    const [letters, flags, takesPrecision, hole] = random.pick(CONVERSIONS);
    const padding = random.pick(["", "-", flags.length > 0 ? "0" : ""]);
    const flag = flags.length > 0 && random.chance(40) ? random.pick(flags) : "";
    const width = random.chance(50) ? padding + random.between(1, 14) : "";
    const precision = takesPrecision && random.chance(70) ? `.${random.between(0, random.pick([3, 20]))}` : "";
    if (random.chance(2)) return "%9$s";
    holes.push(random.chance(3) ? ", <floating>" : `, <${hole}>`);
    return `%${flag}${width}${precision}${random.pick([...letters])}${random.pick([" ", "|", "%% ", "%n"])}`;
  };
  return `"${random.several(1, 3, specifier).join("")}%n"${holes.join("")}`;
}
