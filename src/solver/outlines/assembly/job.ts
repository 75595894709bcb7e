// One kernel serves several jobs, and each has this record.
import { allocate, allocateNumbers, Numbers } from '../../common/assembly/memory'
import { Kind } from './kinds'

@unmanaged
export class Job {
  /** A depth up to this is touching. */
  noise: f64
  /** The work that may still go into maps of overlap. */
  mapCredit: f64
  /** The memory that maps may still take. */
  mapBytes: i32
  /** The gap between two parts, by their classes. */
  gaps: Numbers<f64>
  classCount: i32
  /** How many forms have a number. */
  formCount: i32
  /** For each pair of forms: the address of its no-fit table, or minus the work done without one. */
  tables: Numbers<i32>
  /** For each pair of forms, the address of its map of overlap. Null in a job with too many forms. */
  maps: Numbers<usize>
}

export let job = changetype<Job>(0)

export function newJob(noise: f64, classCount: i32, formCount: i32, mapBytes: i32): Job {
  job = changetype<Job>(allocate(offsetof<Job>()))
  job.noise = noise
  job.classCount = classCount
  job.formCount = formCount
  job.gaps = allocateNumbers<f64>(classCount * classCount)
  job.tables = allocateNumbers<i32>(formCount * formCount)
  job.mapBytes = mapBytes
  if (mapBytes > 0) job.maps = allocateNumbers<usize>(formCount * formCount)
  return job
}

export function useJob(chosen: Job): void {
  job = chosen
}

export function setGap(first: i32, second: i32, gap: f64): void {
  job.gaps[first * job.classCount + second] = gap
}

/** Obstacles have the class -1, and count as wall. */
export function gapBetween(first: Kind, second: Kind): f64 {
  if ((first.gapClass | second.gapClass) < 0) return first.wallGap + second.wallGap
  return job.gaps[first.gapClass * job.classCount + second.gapClass]
}
