export function typeInto(input: HTMLInputElement, text: string) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

export function press(element: Element, key: string, modifiers: KeyboardEventInit = {}) {
  const event = new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...modifiers });
  element.dispatchEvent(event);
  return event;
}

export function leave(input: HTMLInputElement) {
  input.dispatchEvent(new Event('blur'));
}

export function inputLabelled(root: ParentNode, text: string) {
  const label = [...root.querySelectorAll('label')].find((each) => each.textContent.trim() === text);
  return label?.control as HTMLInputElement;
}

export function noteOf(input: HTMLInputElement) {
  return document.getElementById(input.getAttribute('aria-describedby') ?? '')?.textContent.trim();
}
