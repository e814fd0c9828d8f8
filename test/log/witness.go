// Checks pctkit's keys, checkpoints and proofs with Go's sumdb/note and sumdb/tlog, and prints a verdict for each.
package main

import (
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"os"
	"strconv"
	"strings"

	"golang.org/x/mod/sumdb/note"
	"golang.org/x/mod/sumdb/tlog"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func hashes(lines []string) (path []tlog.Hash) {
	for _, line := range lines {
		path = append(path, must(tlog.ParseHash(line)))
	}
	return path
}

func main() {
	var input struct {
		SignerKey, VerifierKey string
		Inclusions             []string
		Growths                []struct {
			Since, Checkpoint string
			Path              []string
		}
	}
	must(0, json.NewDecoder(os.Stdin).Decode(&input))
	known := note.VerifierList(must(note.NewVerifier(input.VerifierKey)))
	open := func(checkpoint string) *note.Note { return must(note.Open([]byte(checkpoint), known)) }
	head := func(checkpoint string) (int64, tlog.Hash) {
		lines := strings.Split(open(checkpoint).Text, "\n")
		return must(strconv.ParseInt(lines[1], 10, 64)), must(tlog.ParseHash(lines[2]))
	}

	var inclusions, growths []bool
	for _, proof := range input.Inclusions {
		top, checkpoint, _ := strings.Cut(proof, "\n\n")
		lines := strings.Split(top, "\n")
		var record struct {
			Hash string `json:"record_hash"`
		}
		must(0, json.Unmarshal(must(base64.StdEncoding.DecodeString(strings.TrimPrefix(lines[1], "extra "))), &record))
		index := must(strconv.ParseInt(strings.TrimPrefix(lines[2], "index "), 10, 64))
		size, root := head(checkpoint)
		leaf := tlog.RecordHash(must(hex.DecodeString(record.Hash)))
		inclusions = append(inclusions, tlog.CheckRecord(hashes(lines[3:]), size, root, index, leaf) == nil)
	}
	for _, growth := range input.Growths {
		size, root := head(growth.Checkpoint)
		olderSize, olderRoot := head(growth.Since)
		growths = append(growths, tlog.CheckTree(hashes(growth.Path), size, root, olderSize, olderRoot) == nil)
	}
	text := open(input.Growths[0].Checkpoint).Text
	signed := must(note.Sign(&note.Note{Text: text}, must(note.NewSigner(input.SignerKey))))
	must(0, json.NewEncoder(os.Stdout).Encode(map[string]any{
		"inclusions": inclusions, "growths": growths, "signed": string(signed),
	}))
}
