import { workerData } from 'node:worker_threads'
import { notify, serve, type Methods } from '../threads/serve'
import { purgeDeleted } from './projects'
import { createStore, type Store } from './store'
import { Vault } from './vault'

const UPKEEP_MILLISECONDS = 3000

const vault = new Vault(workerData as string)
let lastStatus = JSON.stringify({ unsaved: 0 })

/** Has `work` tell the main thread of any change in the status. */
const reporting =
  (work: Methods[string]): Methods[string] =>
  (...args) => {
    try {
      return work(...args)
    } finally {
      const status = vault.status()
      if (JSON.stringify(status) !== lastStatus) notify(status)
      lastStatus = JSON.stringify(status)
    }
  }

vault.read(purgeDeleted)

const upkeep = setInterval(
  reporting(() => {
    vault.retry()
    vault.backUpIfDue()
  }),
  UPKEEP_MILLISECONDS,
)

const store: Store = createStore(vault)
serve({
  ...Object.fromEntries(Object.entries(store).map(([name, method]) => [name, reporting(method)])),
  close() {
    clearInterval(upkeep)
    store.close()
  },
})
