import type { ReactNode } from 'react'
import { jobOf, suitsJob } from '../../model/job'
import { JOBS, OBJECTIVES, type Job, type Objective, type Problem } from '../../model/problem'
import { Issue } from '../controls/Issue'
import { Row } from '../controls/Section'
import { Select, type Choice } from '../controls/choices'
import { whyNot } from '../edits/conflicts'
import { setObjective } from '../edits/objective'
import { JOB_WORDS } from '../text/jobs'
import { goalName, OBJECTIVE_WORDS } from '../text/words'
import { setter, useProblem } from './use-problem'

/** The job's usual goals come first. */
function goalsFor(problem: Problem): Choice<Objective>[] {
  const usual = Object.keys(JOB_WORDS[jobOf(problem)].goals) as Objective[]
  return [...new Set([...usual, ...OBJECTIVES])].map((value) => ({
    value,
    label: goalName(problem, value),
    hint: OBJECTIVE_WORDS[value].hint,
    refusal: whyNot(problem, { objective: value }),
  }))
}

const setJob = setter<Job>('Change job', (draft, job) => (draft.job = job))

export function GoalForm(): ReactNode {
  const problem = useProblem()
  const jobs = JOBS.filter((job) => suitsJob(problem, job)).map((value) => ({
    value,
    label: JOB_WORDS[value].title,
    hint: JOB_WORDS[value].summary,
  }))
  return (
    <div className="section lead stack">
      <Row label="Job" hint="Chooses the words and the panels. It changes no part and no result.">
        <Select label="Kind of job" value={jobOf(problem)} choices={jobs} onChange={setJob} />
      </Row>
      <Row label="Goal">
        <Select label="Goal" value={problem.objective} choices={goalsFor(problem)} onChange={setObjective} />
      </Row>
      <Issue place="objective" />
      {problem.objects.length > 0 && <Issue place="objects" isDeep={false} />}
    </div>
  )
}
