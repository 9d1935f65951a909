name: castlint
description: Says which line of C, C++, OpenCL or CUDA breaks on which target, with no build
branding:
  icon: cpu
  color: orange

inputs:
  paths:
    description: Files and folders to scan, split as a shell would. Default is the working directory
  target:
    description: Targets, such as x86_64-windows,cortex-m0. Default is castlint.yaml, else the build or the code
  config:
    description: Configuration file. Default is the nearest castlint.yaml
  profile:
    description: recommended or strict. Default is castlint.yaml, else recommended
  fail-on:
    description: Lowest level of a new finding that fails (error, warning, note, never). Default is castlint.yaml, else warning
  baseline:
    description: Baseline file, or none. Default is the project's, if it has one
  base:
    description: Commit, branch or tag whose findings count as old, or none. Default is the base of the pull request or push
  args:
    description: More flags for castlint check, split as a shell would, such as -Iinclude -DNDEBUG
  working-directory:
    description: Folder to run in. The other inputs' paths count from it
    default: .
  upload:
    description: Whether to upload to code scanning, which needs the permission security-events write
    default: 'true'
  category:
    description: Code scanning category. Each use of the Action in one job needs its own
  sarif-file:
    description: Where to write the SARIF file. Default is a temporary folder
  cache:
    description: Whether to keep the results of unchanged files between runs
    default: 'true'

outputs:
  exit-code:
    description: 0 for a pass, 1 for new findings at the failing level, 2 for a scan that could not finish
    value: ${{ steps.scan.outputs.exit-code }}
  new-findings:
    description: Number of new findings
    value: ${{ steps.scan.outputs.new-findings }}
  errors:
    description: Number of new errors
    value: ${{ steps.scan.outputs.errors }}
  warnings:
    description: Number of new warnings
    value: ${{ steps.scan.outputs.warnings }}
  notes:
    description: Number of new notes
    value: ${{ steps.scan.outputs.notes }}
  total-findings:
    description: Number of findings, new and old, that no comment or baseline hides
    value: ${{ steps.scan.outputs.total-findings }}
  base:
    description: The commit that was compared with, if any
    value: ${{ steps.scan.outputs.base }}
  sarif-file:
    description: Path of the SARIF file
    value: ${{ steps.scan.outputs.sarif-file }}
  uploaded:
    description: Whether code scanning took the upload
    value: ${{ steps.upload.outcome == 'success' }}

runs:
  using: composite
  steps:
    - name: Find Node
      id: find
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/cli/action/setup.sh" find

    - name: Fetch Node
      if: steps.find.outputs.node == ''
      uses: actions/setup-node@v6
      with:
        node-version: '24'
        package-manager-cache: 'false'

    - name: Install castlint's dependencies
      id: install
      shell: bash
      env:
        CASTLINT_NODE: ${{ steps.find.outputs.node }}
        CASTLINT_RESTORE: ${{ steps.find.outputs.restore }}
      run: bash "$GITHUB_ACTION_PATH/cli/action/setup.sh" install

    - name: Name the cache
      id: cache
      if: inputs.cache != 'false'
      shell: bash
      env:
        CASTLINT_NODE: ${{ steps.install.outputs.node }}
        CASTLINT_SCAN: >-
          ${{ inputs.paths }}|${{ inputs.target }}|${{ inputs.config }}|${{ inputs.profile }}|${{ inputs.args }}|${{ inputs.working-directory }}
      run: bash "$GITHUB_ACTION_PATH/cli/action/setup.sh" cache

    - name: Restore the cache
      id: restore
      if: steps.cache.outcome == 'success'
      continue-on-error: true
      uses: actions/cache/restore@v5
      with:
        path: ${{ steps.cache.outputs.folder }}
        key: ${{ steps.cache.outputs.key }}
        restore-keys: ${{ steps.cache.outputs.prefix }}

    - name: Scan
      id: scan
      shell: bash
      env:
        NODE_OPTIONS: ''
        CASTLINT_NODE: ${{ steps.install.outputs.node }}
        CASTLINT_INPUT_PATHS: ${{ inputs.paths }}
        CASTLINT_INPUT_TARGET: ${{ inputs.target }}
        CASTLINT_INPUT_CONFIG: ${{ inputs.config }}
        CASTLINT_INPUT_PROFILE: ${{ inputs.profile }}
        CASTLINT_INPUT_FAIL_ON: ${{ inputs.fail-on }}
        CASTLINT_INPUT_BASELINE: ${{ inputs.baseline }}
        CASTLINT_INPUT_BASE: ${{ inputs.base }}
        CASTLINT_INPUT_ARGS: ${{ inputs.args }}
        CASTLINT_INPUT_WORKING_DIRECTORY: ${{ inputs.working-directory }}
        CASTLINT_INPUT_UPLOAD: ${{ inputs.upload }}
        CASTLINT_INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
        CASTLINT_INPUT_CACHE: ${{ inputs.cache }}
        CASTLINT_INPUT_CACHE_DIR: ${{ steps.cache.outputs.folder }}
      run: '"$CASTLINT_NODE" "$GITHUB_ACTION_PATH/dist/action.js"'

    # actions/cache itself would save only at the end of a job that passes.
    - name: Save the cache
      if: always() && steps.cache.outcome == 'success' && steps.restore.outputs.cache-hit != 'true'
      continue-on-error: true
      uses: actions/cache/save@v5
      with:
        path: ${{ steps.cache.outputs.folder }}
        key: ${{ steps.cache.outputs.key }}

    - name: Upload to code scanning
      id: upload
      if: steps.scan.outputs.upload == 'true'
      continue-on-error: true
      uses: github/codeql-action/upload-sarif@v4
      with:
        sarif_file: ${{ steps.scan.outputs.sarif-file }}
        checkout_path: ${{ steps.scan.outputs.root }}
        category: ${{ inputs.category }}

    - name: Explain the refused upload
      if: steps.upload.outcome == 'failure'
      shell: bash
      env:
        CASTLINT_ADVICE: >-
          Code scanning did not take the upload; GitHub's answer is in the log of the upload step. The usual causes are
          a private repository without Code Security, a job without the permission 'security-events: write' (and
          'actions: read' if private), and two uses in one job with the same 'category'. The annotations, the summary
          and the result do not depend on it. Set 'upload: false' to stop trying.
      run: |
        echo "::warning title=castlint::$CASTLINT_ADVICE"
        echo "$CASTLINT_ADVICE" >>"$GITHUB_STEP_SUMMARY"

    - name: Fail for new findings or an unfinished scan
      if: steps.scan.outputs.exit-code != '0'
      shell: bash
      env:
        CASTLINT_VERDICT: ${{ steps.scan.outputs.verdict }}
        CASTLINT_EXIT_CODE: ${{ steps.scan.outputs.exit-code }}
      run: |
        echo "castlint: $CASTLINT_VERDICT"
        exit "${CASTLINT_EXIT_CODE:-2}"
