#!/usr/bin/env node
import { existsSync } from 'node:fs'

const args = process.argv.slice(2)
const cli = new URL('../out/lib/cli.js', import.meta.url)
// A command is a plain word. So is a mistyped one, which the command line answers best.
const isFile = (word) => !word.startsWith('-') && /[./\\]/.test(word)

if (!existsSync(cli)) {
  console.error('normnest: This clone is not built yet. Run "npm run setup" in it first.')
  process.exitCode = 1
} else if (args.every(isFile)) {
  const { runScript } = await import('../scripts/setup/steps.js')
  const { launch } = await import('../scripts/setup/launch.js')
  await runScript(() => launch(args))
} else {
  const { main } = await import(cli)
  process.exitCode = await main(args)
}
