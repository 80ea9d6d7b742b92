package cli_test

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
)

var (
	listedCommand = regexp.MustCompile(`(?m)^  ([a-z]+) `)
	listedFlag    = regexp.MustCompile(`(?m)^  (?:-\w,|   ) (--[a-z-]+)`)
	pageSize      = regexp.MustCompile(`/MediaBox \[.*?\]`)
)

// flagsByCommand walks the tree of commands through their help. The key of the root is empty.
func flagsByCommand(command string) map[string][]string {
	var help bytes.Buffer
	program.Run(append(strings.Fields(command), "--help"), &help, &help)
	section := func(title string) string {
		_, rest, _ := strings.Cut(help.String(), "\n"+title+":\n")
		body, _, _ := strings.Cut(rest, "\n\n")
		return body
	}
	all := map[string][]string{}
	for _, match := range listedFlag.FindAllStringSubmatch(section("Flags"), -1) {
		if match[1] != "--help" {
			all[command] = append(all[command], match[1])
		}
	}
	for _, match := range listedCommand.FindAllStringSubmatch(section("Available Commands"), -1) {
		if match[1] != "help" && match[1] != "completion" {
			maps.Copy(all, flagsByCommand(strings.TrimSpace(command+" "+match[1])))
		}
	}
	return all
}

// usualArguments follow each command. IN stands for the input file.
var usualArguments = map[string]string{
	"":                  "IN",
	"solve":             "IN",
	"convert":           "IN out.netrel",
	"compare":           "IN IN",
	"report":            "IN -o out.html",
	"improve":           "IN --budget 1 -o out.netrel",
	"generate grid":     "2 3 -o out.netrel",
	"generate ring":     "4 -o out.netrel",
	"generate complete": "4 -o out.netrel",
	"generate field":    "30 -o out.netrel",

	"generate deployment": "30 -o out.netrel",
	"generate waterworks": "30 -o out.netrel",
}

// flagCase is a use of a flag that must change what a command does.
type flagCase struct {
	value string
	// input replaces bridge.netrel, arguments replace the usual ones, and others are added to them.
	input, arguments, others string
}

// flagCases are by a command and a flag, or by a flag alone for every other command that has it.
var flagCases = map[string]flagCase{
	"--version":         {},
	"--json":            {},
	"--check":           {},
	"--verify":          {},
	"--all-terminal":    {},
	"--output":          {value: "other.netrel"},
	"--source":          {value: "a"},
	"--target":          {value: "a"},
	"--edge-p":          {value: "0.5"},
	"--vertex-p":        {value: "0.5"},
	"--range":           {value: "150", input: "places.csv", others: "--edge-p 0.9 --source s --target t"},
	"--nodes":           {value: "nodes.csv", input: "links.csv", others: "--source s --target t"},
	"--columns":         {value: "from,to", input: "links.csv", others: "--source s --target t"},
	"--merge-opposites": {input: "links.csv", others: "--source s --target t"},
	"--measures":        {value: "polynomial"},
	"--method":          {value: "expansion", others: "--json"},
	"--seed":            {value: "7", input: "coin.netrel", others: "--method sample --json"},
	"--time-limit":      {value: "1ns"},
	"--memory-limit":    {value: "1MB", input: "wide.netrel", others: "--method frontier --json --max-cuts 1"},
	"--max-cuts":        {value: "1", others: "--measures cuts"},
	"--deadline":        {value: "2"},
	"--budget":          {value: "2"},
	"--goal":            {value: "0.5"},
	"--link-cost":       {value: "0.5"},
	"--max-length":      {value: "0.1"},
	"--allowed-links":   {value: "allowed.csv"},
	"--overlay":         {value: "reach"},
	"--paper":           {value: "letter", arguments: "IN -o out.pdf"},
	"--width":           {value: "500"},
	"--height":          {value: "500"},

	"improve --memory-limit": {
		value: "1MB", input: "wide.netrel", others: "--method frontier --link-cost 5",
	},
	"report --memory-limit": {
		value: "1MB", input: "wide.netrel", arguments: "IN -o out.svg --overlay none --method frontier",
	},
	"improve --seed": {
		value: "7", input: "coin.netrel", others: "--method sample --link-cost 5 --json",
	},
	"report --seed":   {value: "7", input: "coin.netrel", arguments: "IN --method sample -o out.html"},
	"report --method": {value: "expansion"},
	"compare --memory-limit": {
		value: "1MB", arguments: "bridge.netrel wide.netrel --method frontier --max-cuts 1",
	},
	"report --output":                  {value: "other.html"},
	"report --max-cuts":                {value: "1"},
	"generate field --seed":            {value: "7"},
	"generate field --range":           {value: "300"},
	"generate grid --memory-limit":     {value: "1MB", arguments: "40 40 -o out.csv"},
	"generate ring --memory-limit":     {value: "1MB", arguments: "2000 -o out.csv"},
	"generate complete --memory-limit": {value: "1MB", arguments: "80 -o out.csv"},
	"generate field --memory-limit":    {value: "1MB", arguments: "400 -o out.csv"},

	"generate deployment --seed":         {value: "7"},
	"generate deployment --degree":       {value: "6"},
	"generate deployment --share":        {value: "0.9"},
	"generate deployment --memory-limit": {value: "1MB", arguments: "400 -o out.csv"},
	"generate waterworks --seed":         {value: "7"},
	"generate waterworks --loops":        {value: "0"},
	"generate waterworks --memory-limit": {value: "1MB", arguments: "2000 -o out.csv"},
}

// speedOnly is the one flag that must not change a result.
const speedOnly = "--threads"

// coin is a mission, so that sampling has only its reliability to find, and is soon done.
const coin = `{"netrel": 1, "vertices": [{"id": "s", "x": 0, "y": 0}, {"id": "t", "x": 1, "y": 0}],
"edges": [{"from": "s", "to": "t", "p": 0.5}], "phases": [{"duration": 1}],
"sources": [{"members": ["s"]}], "targets": [{"members": ["t"]}]}`

var flagInputs = map[string]string{
	"bridge.netrel": bridge,
	"coin.netrel":   coin,
	"places.csv":    "id,x,y\ns,0,0\na,100,0\nt,200,0\n",
	"allowed.csv":   "from,to\na,b\n",
	"nodes.csv":     "id,x,y,p\ns,0,0,0.5\nt,9,0,0.5\n",
	"links.csv":     "from,to,p\ns,t,0.9\nt,s,0.9\n",
	"wide.netrel":   squareGrid(9),
}

// squareGrid has no delays, so that only its reliability takes any work.
func squareGrid(side int) string {
	var vertices, edges []string
	link := func(from, to int) { edges = append(edges, fmt.Sprintf(`{"from": "v%d", "to": "v%d"}`, from, to)) }
	for v := range side * side {
		vertices = append(vertices, fmt.Sprintf(`{"id": "v%d", "x": %d, "y": %d}`, v, v%side, v/side))
		if v%side > 0 {
			link(v-1, v)
		}
		if v >= side {
			link(v-side, v)
		}
	}
	const design = `{"netrel": 1, "defaults": {"edge": {"p": 0.9, "delay": 0}}, "vertices": [%s], "edges": [%s],
"sources": [{"members": ["v0"]}], "targets": [{"members": ["v%d"]}]}`
	return fmt.Sprintf(design, strings.Join(vertices, ","), strings.Join(edges, ","), side*side-1)
}

// effectOf runs netrel in a folder of its own, and gives its status, its results and the files that it wrote.
// Notes do not count, since a flag that only earns a note does nothing.
func effectOf(t *testing.T, line string) string {
	t.Helper()
	folder := t.TempDir()
	for name, text := range flagInputs {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	t.Chdir(folder)
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(-1)) // a command sets it for the whole process
	var stdout, stderr bytes.Buffer
	status := program.Run(strings.Fields(line), &stdout, &stderr)
	if strings.Contains(stderr.String(), "invalid argument") {
		t.Fatalf("%s: %s", line, &stderr)
	}
	effect := fmt.Sprintln(status, &stdout)
	outputs, _ := filepath.Glob(filepath.Join(folder, "o*"))
	for _, path := range outputs {
		data, _ := os.ReadFile(path)
		if filepath.Ext(path) == ".pdf" { // the rest holds the time of day
			data = pageSize.Find(data)
		}
		effect += filepath.Base(path) + string(data)
	}
	return effect
}

func TestEveryFlagChangesSomething(t *testing.T) {
	all := flagsByCommand("")
	got := slices.Sorted(maps.Keys(all))
	if want := slices.Sorted(maps.Keys(usualArguments)); !slices.Equal(got, want) {
		t.Fatalf("the commands with flags are %q, but there are arguments for %q", got, want)
	}
	for command, flags := range all {
		t.Run(command, func(t *testing.T) {
			usual := map[string]string{}
			for _, flag := range slices.DeleteFunc(flags, func(flag string) bool { return flag == speedOnly }) {
				without, with, ok := commandLines(command, flag)
				if !ok {
					t.Errorf("%s has no entry in flagCases", flag)
					continue
				}
				if usual[without] == "" {
					usual[without] = effectOf(t, without)
				}
				if effectOf(t, with) == usual[without] {
					t.Errorf("%s changes nothing in: netrel %s", flag, with)
				}
			}
		})
	}
}

// commandLines gives a flag's case, without the flag and with it.
func commandLines(command, flag string) (without, with string, ok bool) {
	c, ok := flagCases[command+" "+flag]
	if !ok {
		c, ok = flagCases[flag]
	}
	input := cmp.Or(c.input, "bridge.netrel")
	arguments := strings.ReplaceAll(cmp.Or(c.arguments, usualArguments[command]), "IN", input)
	without = strings.Join([]string{command, arguments, c.others}, " ")
	return without, strings.Join([]string{without, flag, c.value}, " "), ok
}
