# A bad request costs only its own reply. Any id comes back as it was.
$ mathprint --batch <<'END'
> {"id": [1, {"a": null}], "input": "x^2", "to": "ascii"}
> not JSON
> 7
> {"id": 1}
> {"id": 2, "input": ""}
> {"id": 3, "input": "x", "to": "gif"}
> {"id": 4, "input": "x", "colour": "red"}
> {"id": 5, "input": "x", "width": []}
> {"id": 6, "input": "x", "width": null, "inline": false}
> END
{"id": [1, {"a": null}], "output": " 2\nx", "width": 2, "height": 2, "depth": 0}
{"error": "the request is not JSON: invalid token near 'not'"}
{"error": "a request is an object with a string \"input\""}
{"id": 1, "error": "a request is an object with a string \"input\""}
{"id": 2, "error": "the input has no expression to print"}
{"id": 3, "error": "--to takes one of text, ascii, svg, pdf, png, html, latex, mathml, python, fortran, c, maxima, mathematica, not 'gif'"}
{"id": 4, "error": "unknown field \"colour\""}
{"id": 5, "error": "\"width\" cannot be an array or an object"}
{"id": 6, "output": "x", "width": 1, "height": 1, "depth": 0}
[1]

# The command line gives defaults, which yield to the request.
$ mathprint --batch --to python --shrink-levels 1 --width 30em <<'END'
> {"input": "sin(a+b)"}
> {"input": "sin(a+b)", "shrink": false, "to": "text"}
> {"input": "aaaaaaaa+bbbbbbbb+cccccccc", "shrink": false, "to": "text", "width": 20}
> END
{"output": "A1 = a + b\nsin(A1)"}
{"output": "sin(a + b)", "width": 10, "height": 1, "depth": 0}
{"output": "aaaaaaaa + bbbbbbbb\n  + cccccccc", "width": 19, "height": 1, "depth": 1}

# Requests share no macro and no assignment.
$ mathprint --batch <<'END'
> {"input": "\\def\\half{y}\\half"}
> {"input": "\\half", "from": "latex"}
> {"input": "a = 2$ a + 1", "eval": true}
> {"input": "a + 1", "eval": true}
> END
{"output": "y", "width": 1, "height": 1, "depth": 0}
{"error": "1:1: unknown command \\half"}
{"output": "3", "width": 1, "height": 1, "depth": 0}
{"output": "a + 1", "width": 5, "height": 1, "depth": 0}
[1]

# A byte-order mark, CRLF, blank lines and a last line with no end are all accepted.
$ printf '\357\273\277{"input": "a"}\r\n\r\n{"input": "b"}' | mathprint --batch
{"output": "a", "width": 1, "height": 1, "depth": 0}
{"output": "b", "width": 1, "height": 1, "depth": 0}

# The replies are written to a file even if some are errors.
$ echo '{"input": "("}' | mathprint --batch -o replies.jsonl; cat replies.jsonl
{"error": "1:2: expected an operand after '('"}

# A reply is UTF-8 even where the complaint quotes half a character.
$ printf '"\\\303\251"\n' | mathprint --batch
{"error": "the request is not JSON: invalid escape near '\"\\?'"}
[1]
