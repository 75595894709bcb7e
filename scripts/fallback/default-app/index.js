// Runs the app whose folder is the first argument, as official Electron does. So one copy serves every clone.
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { app } from 'electron'

const folder = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')) ?? '.')
const {
  name,
  productName = name,
  version,
  main,
} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

process.defaultApp = true
app.setName(productName)
app.setVersion(version)
app.setAppPath(folder)
app.setPath('userData', join(app.getPath('appData'), productName))
await import(pathToFileURL(join(folder, main)).href)
