- id: hydroreport-check
  name: hydroreport check
  description: Refuses a commit that leaves a pumping design failing.
  language: python
  entry: hydroreport check
  # A shared file or a curve can break a spec that has not changed, so the whole folder is checked.
  args: [specs]
  pass_filenames: false
  files: \.(ya?ml|csv|tsv|txt|xlsx?|xlsm|ods)$
