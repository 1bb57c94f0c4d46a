/** Names come from files, and must not be able to send a terminal its control codes. */
function harmless(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function print(text: string): void {
  process.stdout.write(`${harmless(text)}\n`)
}

export function warn(text: string): void {
  process.stderr.write(`${harmless(text)}\n`)
}
