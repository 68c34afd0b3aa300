# No label leads out of the folder, and no two share a file, even where case is ignored.
$ printf '%s\n' 'a \label{../../up}' 'b \label{/}' 'c \label{eq:Main}' 'd \label{eq:main}' \
> 'e \label{0002}' 'f \label{manifest}' | mathprint --lines --from latex --out-dir deep/out
$ find deep -type f | sort
deep/out/0002.2.txt
deep/out/0002.txt
deep/out/eq-Main.txt
deep/out/eq-main.2.txt
deep/out/manifest.jsonl
deep/out/manifest.txt
deep/out/up.txt

# Each file has all the definitions that it needs.
$ mathprint --shrink-levels 1 --to python --out-dir parts -e 'p = sin(a+b)' -e 'q = cos(a+b)'
$ tail parts/p.py parts/q.py
==> parts/p.py <==
A1 = a + b
p = sin(A1)

==> parts/q.py <==
A1 = a + b
q = cos(A1)

# A formula that cannot be written, and a file that cannot be read, are in the manifest.
$ mathprint --to c --out-dir c -e '\alpha' missing.txt -e x 2> /dev/null; cat c/manifest.jsonl
{"source": "<expr 1>", "line": 1, "column": 1, "error": "1:1: LaTeX and Presentation MathML have only a look, and cannot be written as c"}
{"source": "missing.txt", "line": 0, "column": 0, "error": "cannot read: No such file or directory"}
{"source": "<expr 2>", "line": 1, "column": 1, "file": "0003.c"}

# An input in the folder is not overwritten.
$ echo 'p = 1' > parts/p.txt; mathprint --out-dir parts parts/p.txt; cat parts/p.txt
parts/p.txt: error: the output would overwrite an input
p = 1

$ mathprint --out-dir parts/p.txt -e x
parts/p.txt: error: cannot make the folder: Not a directory
[1]
