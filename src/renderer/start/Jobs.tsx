import type { ReactNode } from 'react'
import pictures from 'virtual:example-pictures'
import { JOBS, type Job } from '../../model/problem'
import { runCommand, type Command } from '../commands/command'
import { FILE } from '../commands/file'
import { CommandButton } from '../controls/Button'
import { JOB_WORDS } from '../text/jobs'

/** What each card runs, and the example that it shows. */
const CARDS: Record<Job, { command: Command; example: string }> = {
  sheets: { command: FILE.newSheets, example: 'brackets' },
  build: { command: FILE.newBuild, example: 'powder-build' },
  cables: { command: FILE.newCables, example: 'cable' },
  study: { command: FILE.new2d, example: 'paper-1' },
}

function JobCard({ job }: { job: Job }): ReactNode {
  const { command, example } = CARDS[job]
  const { title, summary } = JOB_WORDS[job]
  return (
    <div className="job-card">
      <div className="tile">
        <img src={pictures[example]} alt="" />
        <button type="button" aria-describedby={`about-${job}`} onClick={() => runCommand(command)}>
          <strong>{title}</strong>
        </button>
        <small id={`about-${job}`}>{summary}</small>
      </div>
      {job === 'study' && <CommandButton command={FILE.new3d} look="plain" label="In 3D" icon={undefined} />}
    </div>
  )
}

export function Jobs(): ReactNode {
  return (
    <section aria-label="Start a job">
      <header>
        <h2>Start a job</h2>
      </header>
      <div className="job-cards">
        {JOBS.map((job) => (
          <JobCard key={job} job={job} />
        ))}
      </div>
    </section>
  )
}
