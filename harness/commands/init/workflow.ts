import type {PackageManager} from './package-manager.js';

function setUp({setupSteps, cache, install}: PackageManager): string {
  return [
    '- uses: actions/checkout@v6',
    '  with:',
    '    persist-credentials: false',
    ...setupSteps,
    '- uses: actions/setup-node@v6',
    '  with:',
    '    node-version: 24',
    ...(cache ? [`    cache: ${cache}`] : []),
    `- run: ${install}`,
  ].join('\n      ');
}

/** A user's nightly job. What to fuzz, and for how long, is left to the config file. */
export function nightlyWorkflow(manager: PackageManager): string {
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

defaults:
  run:
    shell: bash

env:
  # Per shard. Keep it below the timeout of the fuzz job.
  TIME: 15m

jobs:
  corpus:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    outputs:
      seed: \${{ steps.plan.outputs.seed }}
      compiler: \${{ steps.plan.outputs.compiler }}
      react: \${{ steps.plan.outputs.react }}
    steps:
      ${setUp(manager)}
      - name: Pick the seed, and resolve tags once for all shards
        id: plan
        env:
          SEED: \${{ inputs.seed }}
        run: |
          npx --no-install lockstep resolve >> "$GITHUB_OUTPUT"
          echo "seed=\${SEED:-$(date -u +%Y%m%d)}" >> "$GITHUB_OUTPUT"
      - name: Run the corpus
        env:
          COMPILER: \${{ steps.plan.outputs.compiler }}
          REACT: \${{ steps.plan.outputs.react }}
        run: npx --no-install lockstep corpus run --compiler "$COMPILER" --react "$REACT" --summary "$GITHUB_STEP_SUMMARY"

  fuzz:
    needs: corpus
    # An upstream fix turns the corpus job red, and is no reason to lose the night.
    if: \${{ !cancelled() && needs.corpus.outputs.seed != '' }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        shard: [1/4, 2/4, 3/4, 4/4]
    steps:
      ${setUp(manager)}
      - name: Fuzz
        env:
          COMPILER: \${{ needs.corpus.outputs.compiler }}
          REACT: \${{ needs.corpus.outputs.react }}
          SEED: \${{ needs.corpus.outputs.seed }}
          SHARD: \${{ matrix.shard }}
        # Exit 1 means a finding, and the report job speaks for all of them.
        run: >-
          npx --no-install lockstep fuzz --compiler "$COMPILER" --react "$REACT"
          --seed "$SEED" --shard "$SHARD" --time "$TIME" --out lockstep-shard || [ $? -eq 1 ]
      - uses: actions/upload-artifact@v6
        if: \${{ always() }}
        with:
          name: shard-\${{ strategy.job-index }}
          path: lockstep-shard
          retention-days: 3
          overwrite: true

  report:
    needs: fuzz
    if: \${{ !cancelled() && needs.fuzz.result != 'skipped' }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      ${setUp(manager)}
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-*
          path: lockstep-shards
      - name: Restore last night's report
        uses: actions/cache/restore@v5
        with:
          path: lockstep-report
          key: lockstep-report-\${{ github.run_id }}-\${{ github.run_attempt }}
          restore-keys: lockstep-report-
      - name: Merge the shards
        run: |
          if [ -d lockstep-report ]; then mv lockstep-report lockstep-previous; fi
          status=0
          npx --no-install lockstep report lockstep-shards --out lockstep-report \\
            $([ -d lockstep-previous ] && echo --previous lockstep-previous) || status=$?
          cat lockstep-report/summary.md >> "$GITHUB_STEP_SUMMARY"
          exit $status
      - uses: actions/cache/save@v5
        if: \${{ !cancelled() }}
        with:
          path: lockstep-report
          key: lockstep-report-\${{ github.run_id }}-\${{ github.run_attempt }}
      - uses: actions/upload-artifact@v6
        if: \${{ !cancelled() }}
        with:
          name: lockstep-report
          path: lockstep-report
          retention-days: 30
          overwrite: true
`;
}
