import type { Desktop } from '../desktop'
import { askForFiles, saveAs } from '../dialogs'
import { withFileJob } from '../jobs/with-file-job'
import type { Handlers } from '../requests'

export function fileHandlers(desktop: Desktop): Handlers<'files'> {
  const { files, store } = desktop
  return {
    'files:choose': async (purpose) =>
      (await askForFiles(desktop, purpose)).map((path) => files.addPath(path)),
    'files:drop': ({ name, bytes }) => files.add({ name, content: bytes }),
    async 'files:open'({ token }) {
      const document = await withFileJob((job) => job.call('openDocument', files.get(token)))
      if (document.kind !== 'project') return document
      return { kind: 'project', project: await store.call('addProject', document.bundle) }
    },
    'files:save-problem': ({ name, problem }) =>
      saveAs(desktop, { name, extension: 'json', label: 'NormNest problem' }, (job) =>
        job.call('prepareProblem', problem),
      ),
    'files:export': ({ name, layout }) =>
      saveAs(desktop, { name, extension: 'json', label: 'NormNest layout' }, (job) =>
        job.call('prepareLayout', layout),
      ),
  }
}
