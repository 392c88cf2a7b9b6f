// Spreads the repairs of a large run over worker threads. The main thread does its share of them, and all the reading,
// writing and printing: only it hears Ctrl+C, and so only it can promise to leave each file whole.
import type { Worker } from 'node:worker_threads';
import type { RunPlan } from './args/plan';
import { type Repair, type RepairTask, repair } from './repair';

/** A worker runs the same program as the main thread, with this as its only argument. */
export const WORKER_FLAG = '--worker';

const IS_EXECUTABLE = process.versions.bun !== undefined;
/**
 * The text that repays the start of a worker. The executable's workers share its machine code. In Node each compiles
 * the engine again, on yet another core, so where there is no core to spare for that it takes a far longer run.
 */
const BYTES_PER_WORKER = { executable: 2_000_000, node: 4_000_000, nodeOnFewCores: 24_000_000 };
/** More would take over twice the memory of one thread. A worker adds two thirds in Node, and a fifth in the executable. */
const MOST_WORKERS = IS_EXECUTABLE ? 3 : 1;
/** V8's default for new objects is three times this, and no quicker here. */
const resourceLimits = { maxYoungGenerationSizeMb: 16 };
/** The main thread hands out nothing while it repairs a file itself, so a worker keeps a few tasks in hand. */
const TASKS_IN_HAND = 6;

interface QueuedTask {
  readonly task: RepairTask;
  readonly resolve: (result: Repair | Promise<Repair>) => void;
}

class Threads {
  private readonly queue: QueuedTask[] = [];
  /** What each worker has been sent and has not answered yet, in order. */
  private readonly inHand = new Map<Worker, QueuedTask[]>();
  private isScheduled = false;

  constructor(private readonly plan: RunPlan) {}

  readonly repair = (task: RepairTask): Promise<Repair> =>
    new Promise((resolve) => {
      this.queue.push({ task, resolve });
      this.handOut();
    });

  add(worker: Worker): void {
    const sent: QueuedTask[] = [];
    this.inHand.set(worker, sent);
    worker.on('message', (result: Repair) => {
      sent.shift()?.resolve(result);
      this.handOut();
    });
    // A worker that fails has written nothing, so the others do its tasks. An error in a task then shows as it would
    // in a small run.
    const takeBack = (): void => {
      this.inHand.delete(worker);
      this.queue.unshift(...sent.splice(0));
      this.handOut();
    };
    worker.on('error', takeBack).on('exit', takeBack);
  }

  close(): void {
    for (const worker of this.inHand.keys()) void worker.terminate();
  }

  private handOut(): void {
    for (const [worker, sent] of this.inHand) {
      // The last few tasks go only to a thread that is idle, so that all finish at about the same time.
      while (sent.length < TASKS_IN_HAND && this.queue.length > (sent.length === 0 ? 0 : this.inHand.size)) {
        const pending = this.queue.shift() as QueuedTask;
        sent.push(pending);
        worker.postMessage(pending.task);
      }
    }
    if (this.isScheduled || this.queue.length === 0) return;
    this.isScheduled = true;
    // One task in each turn of the event loop, so that answers, writes and signals are dealt with in between.
    setImmediate(() => {
      this.isScheduled = false;
      const pending = this.queue.shift();
      this.handOut();
      pending?.resolve(repair(pending.task, this.plan));
    });
  }
}

/** A small run gets no workers, and neither does a machine with one core. */
async function workersFor(files: number, bytes: number): Promise<number> {
  const { executable, node, nodeOnFewCores } = BYTES_PER_WORKER;
  // Most runs need not even load the module that counts the cores.
  if (bytes < executable) return 0;
  const cores = (await import('node:os')).availableParallelism();
  const each = IS_EXECUTABLE ? executable : cores >= 4 ? node : nodeOnFewCores;
  return Math.min(MOST_WORKERS, files - 1, cores - 1, Math.floor(bytes / each));
}

/** Starts the workers that a run of this size is worth, if any. */
export async function threadsFor(files: number, bytes: number, plan: RunPlan): Promise<Threads | undefined> {
  const workers = await workersFor(files, bytes);
  if (workers === 0) return undefined;
  const { Worker } = await import('node:worker_threads');
  const threads = new Threads(plan);
  try {
    for (let started = 0; started < workers; started++)
      threads.add(new Worker(__filename, { argv: [WORKER_FLAG], workerData: plan, resourceLimits }));
  } catch {
    // The system or Node's permissions allow no further thread. Those that there are do the work.
  }
  return threads;
}

/** In a worker, starts to answer the main thread's tasks, in order. On the main thread it only gives false. */
export async function serveRepairs(): Promise<boolean> {
  const { parentPort, workerData } = await import('node:worker_threads');
  let answered = Promise.resolve();
  parentPort?.on('message', (task: RepairTask) => {
    answered = answered
      .then(async () => parentPort.postMessage(await repair(task, workerData as RunPlan)))
      // This ends only the worker, whatever the runtime is set to do with a rejection that nobody handles.
      .catch(() => process.exit(1));
  });
  return Boolean(parentPort);
}
