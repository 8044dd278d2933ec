// CodeMirror, with the colours, the problems and the completions that the page supplies. Offsets count UTF-16 units.
import { autocompletion, snippetCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";

/**
 * @typedef {{from: number, to: number, class: string}} Mark
 * @typedef {{from: number, to: number, severity: "error" | "warning" | "info", message: string}} Note
 * @typedef {{label: string, snippet: string, detail: string}} Completion
 * @typedef {{text: string, label: string, completions: Completion[]}} Settings
 */

/** @type {import("@codemirror/state").StateEffectType<Mark[]>} */
const replaceMarks = StateEffect.define();
/** A change that the page made, and so knows of. */
const fromPage = Annotation.define();

/**
 * @param {Mark[]} marks
 * @param {number} length
 */
function decorate(marks, length) {
  const visible = marks.filter(({ from, to }) => from < to && to <= length);
  return Decoration.set(visible.map((mark) => Decoration.mark({ class: mark.class }).range(mark.from, mark.to)), true);
}

const marksField = StateField.define({
  create: () => Decoration.none,
  update(marks, transaction) {
    const replacement = transaction.effects.find((effect) => effect.is(replaceMarks));
    return replacement ? decorate(replacement.value, transaction.newDoc.length) : marks.map(transaction.changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** @param {(text: string) => Mark[]} highlight */
function colours(highlight) {
  /** @param {EditorState} state */
  const create = (state) => decorate(highlight(state.doc.toString()), state.doc.length);
  return StateField.define({
    create,
    update: (marks, transaction) => (transaction.docChanged ? create(transaction.state) : marks),
    provide: (field) => EditorView.decorations.from(field),
  });
}

/** @param {Completion[]} completions */
function completing(completions) {
  const options = completions.map(({ label, snippet, detail }) => snippetCompletion(snippet, { label, detail }));
  /** @param {import("@codemirror/autocomplete").CompletionContext} context */
  const source = (context) => {
    const word = context.matchBefore(/[@\\\w]*/);
    const matching = options.filter(({ label }) => word && label.startsWith(word.text));
    return word && (word.text.length > 1 || context.explicit) ? { from: word.from, options: matching, filter: false } : null;
  };
  return autocompletion({ override: [source], icons: false });
}

/**
 * The one change that leaves the shared start and end alone, and with them the cursor.
 * @param {string} before
 * @param {string} after
 */
function difference(before, after) {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  let end = 0;
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}

/**
 * Tab is left to the browser, so that the keyboard is never trapped.
 * @param {HTMLElement} parent
 * @param {Settings} settings
 * @param {(text: string) => Mark[]} highlight
 * @param {(text: string, from: number, to: number) => void} onUpdate
 */
export function createEditor(parent, { text, label, completions }, highlight, onUpdate) {
  const view = new EditorView({
    parent,
    doc: text,
    extensions: [
      lineNumbers(),
      lintGutter(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorState.tabSize.of(4),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      colours(highlight),
      marksField,
      completing(completions),
      EditorView.updateListener.of(({ docChanged, selectionSet, state, transactions }) => {
        const { from, to } = state.selection.main;
        const byUser = !transactions.some((transaction) => transaction.annotation(fromPage));
        if ((docChanged || selectionSet) && byUser) onUpdate(state.doc.toString(), from, to);
      }),
    ],
  });
  return {
    /** @param {string} text */
    setText(text) {
      const shown = view.state.doc.toString();
      if (text !== shown) view.dispatch({ changes: difference(shown, text), annotations: fromPage.of(true) });
    },
    /**
     * @param {Note[]} notes
     * @param {Mark[]} marks
     */
    annotate(notes, marks) {
      const fitting = notes.filter(({ to }) => to <= view.state.doc.length);
      view.dispatch(setDiagnostics(view.state, fitting), { effects: replaceMarks.of(marks) });
    },
    /** @param {number} position */
    reveal(position) {
      view.dispatch({ selection: { anchor: Math.min(position, view.state.doc.length) }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
