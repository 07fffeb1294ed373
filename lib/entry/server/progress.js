// Plain JavaScript, because the build scripts use it before anything is installed.

/**
 * Names a step of a start on one line. A terminal also sees its seconds go by.
 * @template T
 * @param {NodeJS.WriteStream} stream
 * @param {string} label
 * @param {() => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function showStep(stream, label, work) {
  const started = Date.now();
  const seconds = () => Math.round((Date.now() - started) / 1000);
  stream.write(`${label}…${stream.isTTY ? "" : "\n"}`);
  if (!stream.isTTY) return work();
  const clock = setInterval(() => stream.write(`\r${label}… ${seconds()} s`), 1000);
  try {
    return await work();
  } finally {
    clearInterval(clock);
    stream.write("\n");
  }
}
