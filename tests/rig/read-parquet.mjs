// usage: read-parquet.mjs PREFIX COLUMNS FILE...
// Reads the columns of all the files at once, with the hyparquet below PREFIX, and prints each file's rows as JSON.
import { pathToFileURL } from 'node:url'

const [prefix, columns, ...paths] = process.argv.slice(2)
const { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } =
    await import(pathToFileURL(`${prefix}/node_modules/hyparquet/src/node.js`))

const read = async path => {
    const file = await asyncBufferFromFile(path)
    // Its usual guess at the footer's length would take in most of a small file.
    const metadata = await parquetMetadataAsync(file, { initialFetchSize: 8 })
    return parquetReadObjects({ file, metadata, columns: columns.split(',') })
}
const files = await Promise.all(paths.map(read))
console.log(JSON.stringify({ files }, (key, value) => typeof value === 'bigint' ? String(value) : value))
