# Turns one `--help` into sections of a manual page. `command` is empty for the program's overview.

# Quotes and dashes are kept as ASCII, so that an example can be copied.
function roff(text,    result, i, c) {
  for (i = 1; i <= length(text); i++) {
    c = substr(text, i, 1)
    result = result (c in escapes ? escapes[c] : c)
  }
  return "\\&" result
}

function heading(title) {
  print (command == "" ? ".SH " toupper(title) : ".SS " title)
}

BEGIN {
  escapes["\\"] = "\\e"; escapes["-"] = "\\-"; escapes["'"] = "\\(aq"; escapes["`"] = "\\(ga"
  escapes["^"] = "\\(ha"; escapes["~"] = "\\(ti"; escapes["\""] = "\\(dq"
}

NR == 1 && command == "" {
  print ".SH NAME\nfivebyte \\- " tolower(substr($0, 1, 1)) substr($0, 2, length($0) - 2)
  next
}
NR == 1 { print ".SH FIVEBYTE " toupper(command) "\n" roff($0); next }

/^$/ { if (part == "Examples") print ".EE"; part = ""; next }
/^Usage: / { print (command == "" ? ".SH SYNOPSIS" : ".PP") "\n.B " roff(substr($0, 8)); next }
/^[A-Z][a-z]*:$/ {
  part = substr($0, 1, length($0) - 1)
  if (command == "" || part == "Examples") heading(part)
  if (part == "Examples") print ".EX"
  next
}

part == "" { print ".PP\n" roff($0); next }
part == "Examples" { print roff(substr($0, 3)); next }
part == "Commands" && /^ [A-Z]/ { print ".SS " roff(substr($0, 2)); next }
command != "" && /^  -h,--help/ { next }
# A long option has its description on the next line.
/^   / { sub(/^ +/, ""); print roff($0); next }
{
  entry = substr($0, 3) "  "
  name = substr(entry, 1, index(entry, "  ") - 1)
  description = substr(entry, length(name) + 1)
  gsub(/^ +| +$/, "", description)
  sub(/,-/, ", -", name)
  print ".TP\n.B " roff(name)
  if (description != "") print roff(description)
}

END { if (part == "Examples") print ".EE" }
