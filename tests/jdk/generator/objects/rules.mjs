// The rules that every program starts with: boxing, casts, and the library's generic methods.
//
// An object never stands in a concatenation itself. javac 17 turns it into text only after all operands are
// evaluated, against the specification.

import { BOXES, arm, isPrimitive, referenceType, typeArgument } from "./expressions.mjs";

const each = (result, ...templates) => templates.map((template) => [result, template]);

export const RULES = [
  ...each("int", "(#int# + #Integer#)", "(#Integer# * #Character#)", "(#int# % #Integer#)", "#String#.length()"),
  ...each("int", "#Long#.intValue()", "#Integer#.compareTo(#~Integer#)", "((int) #double#)", "#String#.hashCode()"),
  ...each("long", "(#Long# - #Integer#)", "((long) #Integer#)"),
  ...each("double", "(#Double# / #int#)", "((Number) #Long#).doubleValue()"),
  ...each("boolean", "(#Integer# == #Integer#)", "(#Long# != #Long#)", "(#Character# == #Character#)"),
  ...each("boolean", "(#Integer# == #int#)", "(#number# < #number#)", "#any#.equals(#~Object#)", "(#any# == null)"),
  ...each("boolean", "Objects.equals(#any#, #any#)", "(#Boolean# && #boolean#)"),
  ...each("String", "Objects.toString(#any#)", "#any#.toString()", "(#String# + #number#)", "#String#.toUpperCase()"),
  ...each("Object", "((Object) (#boolean# ? #number# : #number#))", "((Object) #any#)", "((Object) #number#)"),
  ...each("Integer", "((Integer) #int#)", "((Integer) #int#)", "(#boolean# ? (Integer) null : #Integer#)"),
];

function assignments(type, { variables, random }) {
  const targets = variables.filter((it) => it.assignable && it.type === type);
  if (targets.length === 0) return [];
  const { name } = random.pick(targets);
  if (type === "String") return [`(${name} = Main.cut(${name} + #String#))`];
  const steps = /^(int|long|double|Integer|Long|Double|Character)$/.test(type) ? [`(${name}++)`, `(--${name})`] : [];
  const compound = steps.length > 0 && type !== "Character" ? [`(${name} ${random.pick("+-*")}= #Integer#)`] : [];
  return [`(${name} = #~${type}#)`, ...steps, ...compound];
}

const choices = (type) => [
  `(#boolean# ? #${type}# : #${type}#)`,
  `(switch (#Integer#) { case 0, 1 -> #${type}#; default -> ${arm(type)}; })`,
];

function casts(type, { supertypes, random }) {
  if (isPrimitive(type)) return [`((${type}) #${BOXES[type]}#)`];
  if (type.includes("<") || type === "T") return [];
  const general = [...(supertypes[type] ?? [])].map((it) => `((${type}) #${it}#)`);
  return [...general, `((${type}) ${random.chance(25) ? "#Object#" : `(Object) #${type}#`})`];
}

function library(type, scope) {
  if (isPrimitive(type)) return [];
  const other = referenceType(scope, 1);
  const item = typeArgument(type, "List");
  return [
    `#List<${type}>#.get(0)`,
    `Optional.ofNullable(#${type}#).orElse(#~${type}#)`,
    `Optional.ofNullable(#${other}#).map(#${other} -> ${type}#).orElseGet(#-> ${type}#)`,
    `((Supplier<${type}>) #-> ${type}#).get()`,
    `((Function<${other}, ${type}>) #${other} -> ${type}#).apply(#~${other}#)`,
    `((BinaryOperator<${type}>) #${type}, ${type} -> ${type}#).apply(#${type}#, #~${type}#)`,
    ...(item ? [`Collections.nCopies(2, #${item}#)`, `List.of(#${item}#, #${item}#)`] : []),
  ];
}

export const GENERIC_RULES = [assignments, assignments, choices, casts, library];
