import {BUILD_STEP, buildVariable, defaults, inRepository, quoted, setUp, specOf, type Project} from './parts.js';

const CACHE_KEY = 'lockstep-report-${{ github.run_id }}-${{ github.run_attempt }}';

/** The steps before any that runs the subjects: the project, its build, and last night's report. */
function prepare(project: Project): string {
  const restore = `- name: Restore last night's report
        uses: actions/cache/restore@v5
        with:
          path: ${inRepository(project, 'lockstep-report')}
          key: ${CACHE_KEY}
          restore-keys: lockstep-report-`;
  return [setUp(project), project.build && BUILD_STEP, restore].filter(Boolean).join('\n      ');
}

/** A user's nightly job. What to fuzz, and for how long, is left to the config file. */
export function nightlyWorkflow(project: Project): string {
  const {manager, build} = project;
  const lockstep = `${manager.exec} lockstep`;
  const buildVariables = build ? `\n  ${buildVariable(build)}\n  BUILT: ${quoted(specOf(build))}` : '';
  return `name: Lockstep

on:
  schedule:
    - cron: '17 2 * * *'
  workflow_dispatch:
    inputs:
      seed:
        description: Seed (by default the date)
        required: false

permissions:
  contents: read

concurrency: lockstep

${defaults(project)}

env:
  # Per shard. Keep it below the timeout of the fuzz job.
  TIME: 15m${buildVariables}

jobs:
  corpus:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    outputs:
      seed: \${{ steps.plan.outputs.seed }}
      compiler: \${{ steps.plan.outputs.compiler }}
      react: \${{ steps.plan.outputs.react }}
    steps:
      ${prepare(project)}
      - name: Pick the seed, and resolve tags once for all shards
        id: plan
        env:
          SEED: \${{ inputs.seed }}
        run: |
          ${lockstep} resolve${build ? ` --${build.subject} "$BUILT"` : ''} >> "$GITHUB_OUTPUT"
          echo "seed=\${SEED:-$(date -u +%Y%m%d)}" >> "$GITHUB_OUTPUT"
      - name: Run the corpus
        env:
          COMPILER: \${{ steps.plan.outputs.compiler }}
          REACT: \${{ steps.plan.outputs.react }}
        run: >-
          ${lockstep} corpus run --compiler "$COMPILER" --react "$REACT"
          --since lockstep-report --summary "$GITHUB_STEP_SUMMARY"

  fuzz:
    needs: corpus
    # A red corpus job is no reason to lose the night.
    if: \${{ !cancelled() && needs.corpus.outputs.seed != '' }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        shard: [1/4, 2/4, 3/4, 4/4]
    steps:
      ${prepare(project)}
      - name: Fuzz
        env:
          COMPILER: \${{ needs.corpus.outputs.compiler }}
          REACT: \${{ needs.corpus.outputs.react }}
          SEED: \${{ needs.corpus.outputs.seed }}
          SHARD: \${{ matrix.shard }}
        # Exit 1 means a regression, and the report job speaks for all of them.
        run: >-
          ${lockstep} fuzz --compiler "$COMPILER" --react "$REACT" --since lockstep-report
          --seed "$SEED" --shard "$SHARD" --time "$TIME" --out lockstep-shard || [ $? -eq 1 ]
      - uses: actions/upload-artifact@v6
        if: \${{ always() }}
        with:
          name: shard-\${{ strategy.job-index }}
          path: ${inRepository(project, 'lockstep-shard')}
          include-hidden-files: true
          retention-days: 3
          overwrite: true

  report:
    needs: fuzz
    if: \${{ !cancelled() && needs.fuzz.result != 'skipped' }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      ${setUp(project)}
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-*
          path: ${inRepository(project, 'lockstep-shards')}
      - name: Merge the shards
        run: |
          status=0
          ${lockstep} report lockstep-shards --out lockstep-report || status=$?
          cat lockstep-report/summary.md >> "$GITHUB_STEP_SUMMARY"
          exit $status
      - name: Keep the report for the next night
        uses: actions/cache/save@v5
        if: \${{ !cancelled() }}
        with:
          path: ${inRepository(project, 'lockstep-report')}
          key: ${CACHE_KEY}
      - uses: actions/upload-artifact@v6
        if: \${{ !cancelled() }}
        with:
          name: lockstep-report
          path: ${inRepository(project, 'lockstep-report')}
          include-hidden-files: true
          retention-days: 30
          overwrite: true
`;
}
