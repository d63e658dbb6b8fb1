# Turns a page of the manual into a bash script that does what a reader would do.
#   ```LANGUAGE FILE   is written to FILE; later blocks for the same file are appended
#   ```sh              is run, and must succeed
#   ```sh fails        is run, and must fail
#   ```text            has only lines that the last commands printed; "..." ends a line early
# Other blocks are left out.

BEGIN {
  print "set -euo pipefail"
  print "output=$(mktemp); trap 'cat \"$output\"; rm \"$output\"' EXIT"
  print "printed() { while IFS= read -r line; do grep -qF -- \"${line%...}\" \"$output\" || { echo \"Not printed: $line\"; return 1; }; done; }"
}

/^```/ && inside {
  if (closing != "") print closing
  inside = 0
  next
}

/^```/ {
  inside = 1
  closing = "END_OF_BLOCK"
  if ($0 == "```sh") {
    print "{"
    closing = "} >\"$output\" 2>&1"
  } else if ($0 == "```sh fails") {
    print "if {"
    closing = "} >\"$output\" 2>&1; then echo 'The command should have failed:'; exit 1; fi"
  } else if ($0 == "```text") {
    print "printed <<'END_OF_BLOCK'"
  } else if (NF == 2) {
    print "mkdir -p \"$(dirname '" $2 "')\""
    print "cat " (written[$2]++ ? ">>" : ">") "'" $2 "' <<'END_OF_BLOCK'"
  } else {
    closing = ""
  }
  next
}

inside && closing != ""

END { print ": >\"$output\"" }
