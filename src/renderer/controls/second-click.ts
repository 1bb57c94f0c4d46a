/**
 * The second click of a double click presses no button but the one that the first did. An answer
 * can come between the two, and put "Search longer" where "Stop" was, or one remedy in another's place.
 */
export function guardSecondClicks(): void {
  let first: { button: Element | null; text?: string | null } | undefined
  const look = (event: MouseEvent): void => {
    const button = event.target instanceof Element ? event.target.closest('button') : null
    if (event.detail === 1) first = { button, text: button?.textContent }
    if (event.detail < 2 || !button) return
    if (button === first?.button && button.textContent === first.text) return
    event.preventDefault()
    event.stopPropagation()
  }
  window.addEventListener('click', look, { capture: true })
}
