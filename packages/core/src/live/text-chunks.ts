/** Text that arrives in pieces, as strings or as UTF-8 bytes. */
export type ChunkSource =
  AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array> | ReadableStream<string | Uint8Array>

/** Yields a source's chunks as text, also where a chunk ends within a character. Leaving early cancels the source. */
export async function* textChunks(source: ChunkSource): AsyncGenerator<string, void> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  for await (const chunk of typeof source === 'object' && 'getReader' in source ? read(source) : source) {
    const text = typeof chunk === 'string' ? decoder.decode() + chunk : decoder.decode(chunk, { stream: true })
    if (text) yield text
  }
  const rest = decoder.decode()
  if (rest) yield rest
}

// Not every browser can iterate over a stream.
async function* read<T>(stream: ReadableStream<T>): AsyncGenerator<T, void> {
  const reader = stream.getReader()
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) yield result.value
  } finally {
    await reader.cancel().catch(() => {})
    reader.releaseLock()
  }
}
