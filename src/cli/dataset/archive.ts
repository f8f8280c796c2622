import { createReadStream, createWriteStream } from 'node:fs'
import { mkdir, mkdtemp, open, readdir, rm, stat } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { createGunzip, createGzip } from 'node:zlib'

import { extract, pack } from 'tar-stream'

export async function withTemporaryFolder<Result>(work: (dir: string) => Promise<Result>) {
  const dir = await mkdtemp(join(tmpdir(), 'dataset-'))
  try {
    return await work(dir)
  } finally {
    await rm(dir, { recursive: true, force: true })
  }
}

export const isInside = (dir: string, path: string) => resolve(dir, path).startsWith(resolve(dir) + sep)

/** What a file is, by its first bytes and not by its name. */
export async function formatOf(file: string) {
  await using handle = await open(file)
  const { buffer } = await handle.read(Buffer.alloc(262), 0, 262, 0)
  if (buffer[0] === 0x1f && buffer[1] === 0x8b) return 'gzip'
  return buffer.toString('latin1', 257) === 'ustar' ? 'tar' : 'text'
}

/** Stops once text has passed `maxTextBytes`, as it is then sure to be refused. A tar archive may be of any size. */
export async function gunzip(file: string, target: string, maxTextBytes = Infinity) {
  await using output = await open(target, 'w')
  let bytes = 0
  let isChecked = false
  for await (const chunk of createReadStream(file).compose(createGunzip({ chunkSize: 1 << 20 }))) {
    await output.appendFile(chunk)
    bytes += chunk.length
    if (bytes <= maxTextBytes || isChecked) continue
    if ((await formatOf(target)) !== 'tar') return
    isChecked = true
  }
}

/** Unpacks regular files only. With no links among them, none can land outside `dir`. */
export async function unpack(file: string, dir: string) {
  const entries = extract()
  async function save() {
    for await (const entry of entries) {
      const { name, type } = entry.header
      if (type !== 'file') {
        entry.resume()
        continue
      }
      if (!isInside(dir, name)) throw new Error(`its entry "${name}" points outside the archive`)
      await mkdir(dirname(resolve(dir, name)), { recursive: true })
      await pipeline(entry, createWriteStream(resolve(dir, name)))
    }
  }
  await Promise.all([save(), pipeline(createReadStream(file), entries)])
}

/** The files under a folder, without the hidden ones that macOS adds to archives. */
export async function filesIn(dir: string) {
  const entries = await readdir(dir, { recursive: true, withFileTypes: true })
  return entries
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort()
}

/** Writes a .tar.gz that holds a folder's files under `prefix`. */
export async function packFolder(dir: string, prefix: string, target: string) {
  const archive = pack()
  async function add() {
    for (const file of await filesIn(dir)) {
      const name = [prefix, ...relative(dir, file).split(sep)].join('/')
      await pipeline(createReadStream(file), archive.entry({ name, size: (await stat(file)).size }))
    }
    archive.finalize()
  }
  await Promise.all([add(), pipeline(archive, createGzip(), createWriteStream(target))])
}
