// Sequences of calls on one collection, map, Random or Scanner. `$` is the object, and E and V are the types of its
// elements and values. Elements are never null and comparators are pure, so that no output depends on the order in
// which the library compares.

import { COMPARABLE, fill } from "./expressions.mjs";

const calls = (text) => text.trim().split(/\s*[|\n]\s*/).map((call) => (call.includes("$") ? call : `$.${call}`));

// INDEX is sometimes out of bounds. A call that ends with a semicolon is a statement; the others are printed.
const COLLECTION = calls(`add(#!E#) | add(#!E#) | remove((Object) #!E#) | contains(#!E#) | size() | isEmpty()
  addAll(SOME) | removeAll(SOME) | retainAll(SOME) | containsAll(SOME) | removeIf(TEST) | iterator().next()
  forEach(Main::say); | Arrays.toString($.toArray()) | new ArrayList<>($) | new HashSet<>($)
  Collections.max($, ORDER) | Collections.frequency($, #!E#)
  for (var it = $.iterator(); it.hasNext(); ) if (it.next().hashCode() % 2 == 0) it.remove();`);
const FAILING_FAST = calls(`for (E e : $) if (log("at", e).equals(#!E#)) $.remove((Object) e);
  { var it = $.iterator(); $.add(#!E#); say(it.next()); }
  { var it = $.iterator(); it.next(); it.remove(); it.remove(); }`);
const LIST = calls(`get(INDEX) | set(INDEX, #!E#) | add(INDEX, #!E#); | remove(INDEX) | remove(#!E#) | indexOf(#!E#)
  lastIndexOf(#!E#) | sort(ORDER); | subList(1, INDEX) | subList(0, 1).clear(); | equals(SOME) | hashCode()
  replaceAll(e -> #!E#); | addAll(INDEX, SOME) | Collections.reverse($); | Collections.swap($, 0, INDEX);
  Collections.shuffle($, new Random(#!int#)); | Collections.sort($, ORDER);
  Collections.unmodifiableList($).add(#!E#)
  for (var it = $.listIterator($.size()); it.hasPrevious(); ) say(it.previousIndex() + "=" + it.previous());
  { var it = $.listIterator(); it.next(); it.set(#!E#); it.add(#!E#); say(it.nextIndex()); }`);
const QUEUE = calls("offer(#!E#) | offer(#!E#) | poll() | peek() | element() | remove()");
const DEQUE = calls(`push(#!E#); | pop() | addFirst(#!E#); | addLast(#!E#); | offerFirst(#!E#) | pollFirst()
  pollLast() | peekFirst() | peekLast() | getFirst() | getLast() | removeFirst() | removeLast()
  descendingIterator().next()`);
const STACK = calls("push(#!E#) | push(#!E#) | pop() | pop() | peek() | empty() | search(#!E#)");
const SET = calls("equals(new HashSet<>(SOME)) | hashCode()");
const TREE_SET = calls(`first() | last() | floor(#!E#) | ceiling(#!E#) | higher(#!E#) | lower(#!E#) | pollFirst()
  pollLast() | headSet(#!E#) | tailSet(#!E#) | subSet(#!E#, #!E#) | descendingSet()`);
const MAP = calls(`put(#!E#, #!V#) | put(#!E#, #!V#) | get(#!E#) | remove(#!E#) | containsKey(#!E#)
  containsValue(#!V#) | getOrDefault(#!E#, #!V#) | putIfAbsent(#!E#, #!V#) | replace(#!E#, #!V#)
  merge(#!E#, #!V#, (a, b) -> a.equals(b) ? null : b) | computeIfAbsent(#!E#, k -> #!V#)
  computeIfPresent(#!E#, (k, v) -> #!V#) | compute(#!E#, (k, v) -> v == null ? #!V# : null) | keySet() | values()
  entrySet() | size() | hashCode() | keySet().removeIf(TEST) | values().remove(#!V#) | new HashMap<>($)
  forEach((k, v) -> log("" + k, v)); | for (E e : SOME) $.put(e, #!V#); | for (E e : $.keySet()) $.remove(#!E#);
  for (Map.Entry<E, V> e : $.entrySet()) log("" + e.getKey(), e.setValue(#!V#));`);
const TREE_MAP = calls(`firstKey() | lastKey() | firstEntry() | lastEntry() | floorKey(#!E#) | ceilingKey(#!E#)
  higherKey(#!E#) | lowerEntry(#!E#) | headMap(#!E#) | tailMap(#!E#) | pollFirstEntry() | descendingMap()`);
const RANDOM = calls(`nextInt() | nextInt(#!int#) | nextInt(6) | nextInt(1, 50) | nextLong() | nextDouble()
  nextBoolean() | nextFloat() | nextGaussian() | setSeed(#!long#);`);
const SCANNER = calls(`next() | next() | nextInt() | nextLong() | nextDouble() | nextBoolean() | nextLine()
  hasNext() | hasNextInt() | hasNextDouble() | hasNextLine()`);

/** For each class, the types that its variable may have, with the calls that each allows. */
const SEQUENCE = [...COLLECTION, ...FAILING_FAST];
const CLASSES = {
  ArrayList: { List: [SEQUENCE, LIST, LIST], ArrayList: [SEQUENCE, LIST], Collection: [SEQUENCE] },
  LinkedList: { List: [SEQUENCE, LIST], LinkedList: [LIST, QUEUE, DEQUE], Queue: [SEQUENCE, QUEUE] },
  // Whether an ArrayDeque notices a change during iteration depends on its capacity.
  ArrayDeque: { Deque: [COLLECTION, QUEUE, DEQUE, DEQUE] },
  Stack: { Stack: [COLLECTION, LIST, STACK, STACK] },
  PriorityQueue: { Queue: [SEQUENCE, QUEUE, QUEUE] },
  HashSet: { Set: [[...SEQUENCE, ...SET]] },
  LinkedHashSet: { Set: [[...SEQUENCE, ...SET]] },
  TreeSet: { TreeSet: [[...SEQUENCE, ...SET], TREE_SET] },
  HashMap: { Map: [MAP], HashMap: [MAP] },
  LinkedHashMap: { Map: [MAP] },
  TreeMap: { TreeMap: [MAP, TREE_MAP] },
};

function comparator(random, type) {
  const keys = [`Comparator.comparing(${type}::toString)`, `Comparator.<${type}>comparingInt(c -> c.hashCode() % 3)`];
  const natural = COMPARABLE.includes(type) ? [`Comparator.<${type}>naturalOrder()`] : [];
  // For boxes, `toString` has a static overload, which makes the reference ambiguous.
  const start = random.pick([...natural, ...keys.slice(natural.length > 0 && type !== "String" ? 1 : 0)]);
  const ties = [".thenComparing(c -> c.toString().length())", ".thenComparing(Object::toString)"];
  const rest = ["", "", ".reversed()", ...ties];
  return start + random.pick(rest) + random.pick(rest);
}

function steps(scope, name, groups, expand = (template) => template) {
  const { random } = scope;
  return random.several(4, 8, () => {
    const call = expand(random.pick(random.pick(groups))).replaceAll("$", name);
    const step = /[;}]$/.test(call) ? call : `say(${call});`;
    return fill(scope, `try { ${step} } catch (RuntimeException f) { report(f); }`);
  });
}

function collection(outer) {
  const { random } = outer;
  const scope = { ...outer, variables: [], makers: { Row: outer.makers.Row } };
  const name = scope.fresh("c");
  const made = random.pick([...Object.keys(CLASSES), "ArrayList", "HashMap"]);
  const [declared, groups] = random.pick(Object.entries(CLASSES[made]));
  const element = random.pick([...COMPARABLE, "Integer", "String", ...(scope.makers.Row ? ["Row"] : [])]);
  const value = random.pick(COMPARABLE);
  const expand = (template) =>
    template
      .replace(/SOME/g, () => `Arrays.asList(${random.several(1, 7, () => "#!E#").join(", ")})`)
      .replace(/INDEX/g, () => random.pick([0, 0, 1, 1, 2, 3, 5, -1]))
      .replace(/TEST/g, () => random.pick(["e -> e.hashCode() % 3 == 0", "#!E#::equals"]))
      .replace(/ORDER/g, () => comparator(random, element))
      .replace(/\b[EV]\b/g, (letter) => (letter === "E" ? element : value));
  const isMap = made.endsWith("Map");
  const ordered = /^(Tree|Priority)/.test(made) && (element === "Row" || random.chance(40));
  const declaration = `${declared}<${isMap ? "E, V" : "E"}> ${name} = new ${made}<>(${ordered ? "ORDER" : ""});`;
  const filling = isMap ? `for (E e : SOME) ${name}.put(e, #!V#);` : `${name}.addAll(SOME);`;
  const shown = steps(scope, name, groups, expand).map((line) => `${line} log("", ${name});`);
  return [fill(scope, expand(declaration)), ...random.several(1, 2, () => fill(scope, expand(filling))), ...shown];
}

function seededRandom(scope) {
  const name = scope.fresh("c");
  return [fill(scope, `Random ${name} = new Random(#!long#);`), ...steps(scope, name, [RANDOM])];
}

function scanner(scope) {
  const { random } = scope;
  const name = scope.fresh("c");
  const tokens = ["7", "-12", "+3", "2.5", "1e3", "1,000", "99999999999", "true", "word", "4x"];
  const gaps = [" ", " ", "\\n", " \\n\\n", "\\t", "\\r\\n"];
  const text = random.several(2, 7, () => random.pick(tokens) + random.pick(gaps));
  return [`Scanner ${name} = new Scanner("${text.join("")}");`, ...steps(scope, name, [SCANNER])];
}

export function librarySequence(scope) {
  return (scope.random.chance(85) ? collection : scope.random.pick([seededRandom, scanner]))(scope);
}
