import { join } from 'node:path'
import { sqliteSettings } from '../../../scripts/fallback/index.js'
import { connect, using, type Database } from '../../../src/main/store/sqlite'

/** Lets this process open databases too. */
export const loadSqlite = async () => Object.assign(process.env, await sqliteSettings(process.versions.napi))

/** Looks into an app's database from outside, without changing it. */
export async function inDatabase<Value>(dataFolder: string, look: (database: Database) => Value) {
  await loadSqlite()
  return using(connect(join(dataFolder, 'normnest.db'), { readonly: true }), look)
}
