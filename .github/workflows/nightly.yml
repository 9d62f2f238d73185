name: Nightly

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

concurrency: nightly

defaults:
  run:
    shell: bash

env:
  TIME: 30m
  # One campaign per line: target, compiler, React. Each has a history of its own.
  CAMPAIGNS: |
    compiler babel@latest latest
    compiler babel@experimental latest
    compiler oxc@latest latest
    compiler swc@latest latest
    compiler rspack@latest latest
    compiler bun@latest latest
    ssr babel@latest 18.3.1
    ssr babel@latest latest
    ssr babel@latest canary
    ssr babel@latest experimental
    fullstack babel@latest latest
    fullstack oxc@latest canary
    rsc babel@latest latest
    rsc babel@latest canary

jobs:
  plan:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    outputs:
      seed: ${{ steps.plan.outputs.seed }}
      campaigns: ${{ steps.plan.outputs.campaigns }}
      subjects: ${{ steps.plan.outputs.subjects }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - name: Pick the seed, and resolve each tag once for all shards
        id: plan
        env:
          SEED: ${{ inputs.seed }}
        run: |
          echo "seed=${SEED:-$(date -u +%Y%m%d)}" >> "$GITHUB_OUTPUT"
          node scripts/plan-nightly.mjs >> "$GITHUB_OUTPUT"
      - uses: actions/cache/save@v5
        with:
          path: node_modules/.cache/react-lockstep
          key: subjects-${{ github.run_id }}

  corpus:
    needs: plan
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        subjects: ${{ fromJSON(needs.plan.outputs.subjects) }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - uses: actions/cache/restore@v5
        with:
          path: node_modules/.cache/react-lockstep
          key: subjects-${{ github.run_id }}
      - name: Restore last night's report
        uses: actions/cache/restore@v5
        with:
          path: lockstep-report
          key: report-${{ matrix.subjects.name }}+${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: report-${{ matrix.subjects.name }}+
      - name: Run the corpus
        env:
          COMPILER: ${{ matrix.subjects.compiler }}
          REACT: ${{ matrix.subjects.react }}
        run: >-
          npx --no-install lockstep corpus run --compiler "$COMPILER" --react "$REACT"
          --since lockstep-report --summary "$GITHUB_STEP_SUMMARY"

  fuzz:
    needs: [plan, corpus]
    # A red corpus job is no reason to lose the night.
    if: ${{ !cancelled() && needs.plan.result == 'success' }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        campaign: ${{ fromJSON(needs.plan.outputs.campaigns) }}
        shard: [1/2, 2/2]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - uses: actions/cache/restore@v5
        with:
          path: node_modules/.cache/react-lockstep
          key: subjects-${{ github.run_id }}
      - name: Restore last night's report
        uses: actions/cache/restore@v5
        with:
          path: lockstep-report
          key: report-${{ matrix.campaign.name }}+${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: report-${{ matrix.campaign.name }}+
      - name: Fuzz
        env:
          TARGET: ${{ matrix.campaign.target }}
          COMPILER: ${{ matrix.campaign.compiler }}
          REACT: ${{ matrix.campaign.react }}
          SEED: ${{ needs.plan.outputs.seed }}
          SHARD: ${{ matrix.shard }}
        # Exit 1 means a regression, and the report job speaks for all of them.
        run: >-
          npx --no-install lockstep fuzz "$TARGET" --compiler "$COMPILER" --react "$REACT" --since lockstep-report
          --seed "$SEED" --shard "$SHARD" --time "$TIME" --out lockstep-shard || [ $? -eq 1 ]
      - uses: actions/upload-artifact@v6
        if: ${{ always() }}
        with:
          name: shard-${{ matrix.campaign.name }}+${{ strategy.job-index }}
          path: lockstep-shard
          retention-days: 3
          overwrite: true

  report:
    needs: [plan, fuzz]
    if: ${{ !cancelled() && needs.plan.result == 'success' }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        campaign: ${{ fromJSON(needs.plan.outputs.campaigns) }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-${{ matrix.campaign.name }}+*
          path: lockstep-shards
      - name: Merge the shards
        run: |
          status=0
          npx --no-install lockstep report lockstep-shards --out lockstep-report || status=$?
          cat lockstep-report/summary.md >> "$GITHUB_STEP_SUMMARY"
          exit $status
      - uses: actions/cache/save@v5
        if: ${{ !cancelled() }}
        with:
          path: lockstep-report
          key: report-${{ matrix.campaign.name }}+${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: report-${{ matrix.campaign.name }}
          path: lockstep-report
          retention-days: 30
          overwrite: true
