/** Keeps a figure back until the reader has said what they expect of it. */
export function askFirst(question: Element): void {
  const shown = question.nextElementSibling as HTMLElement;
  const verdict = question.querySelector('[role=status]') as HTMLElement;
  const choices = [...question.querySelectorAll('button')];
  shown.hidden = true;
  for (const choice of choices) {
    choice.setAttribute('aria-pressed', 'false');
    choice.onclick = () => {
      for (const other of choices) other.setAttribute('aria-pressed', `${other === choice}`);
      verdict.textContent = `${'right' in choice.dataset ? 'Yes.' : 'No.'} ${verdict.dataset.why}`;
      shown.hidden = false;
    };
  }
}
