package main

import (
	"flag"
	"fmt"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

var record = flag.Bool("record", false, "record the offered packages' API as that of a release, if it breaks nothing")

// offered lists the packages that other programs may rely on.
var offered = []string{"./solver", "./canvas/drawing", "./io/files"}

// TestOfferedPackagesStayCompatible compares each package with its API in the last release. That is recorded as Go
// declarations, which people can read, and which no change of toolchain can outdate.
func TestOfferedPackagesStayCompatible(t *testing.T) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, offered...)
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatal("the packages do not load: ", err)
	}
	known := importer{}
	for _, p := range loaded {
		// These hold only the names that p's API uses, which are all that its record needs.
		for _, imported := range p.Types.Imports() {
			imported.MarkComplete()
			known[imported.Path()] = imported
		}
	}
	for _, p := range loaded {
		path := filepath.Join(".ci", "api", p.Name+".txt")
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, change := range breaks(known.check(t, p.PkgPath, string(source)), p.Types) {
			t.Errorf("%s breaks programs written against the last release: %s", p.Name, change)
		}
		if *record && !t.Failed() {
			if err := os.WriteFile(path, declarations(t, p.Types), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func TestBreaksAreNoticed(t *testing.T) {
	const released = "package p; const N = 1; type T struct{ A int `json:\"a\"`; b bool }; func (*T) M(x int)"
	for change, count := range map[[2]string]int{
		{"b bool", "C string"}: 0,
		{"b bool", "b []bool"}: 1,
		{"A int", "A int64"}:   1,
		{`"a"`, `"b"`}:         1,
		{"x int", "x, y int"}:  1,
		{"N = 1", "N = 2"}:     1,
	} {
		old := importer{}.check(t, "p", string(declarations(t, importer{}.check(t, "p", released))))
		changed := importer{}.check(t, "p", strings.Replace(released, change[0], change[1], 1))
		if got := breaks(old, changed); len(got) != count {
			t.Errorf("from %s to %s, the breaks are %q", change[0], change[1], got)
		}
	}
}

// importer holds packages by their paths.
type importer map[string]*types.Package

func (i importer) Import(path string) (*types.Package, error) {
	if p := i[path]; p != nil {
		return p, nil
	}
	return nil, fmt.Errorf("%s is no longer imported", path)
}

func (i importer) check(t *testing.T, path, source string) *types.Package {
	t.Helper()
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, path, source, 0)
	if err != nil {
		t.Fatal(err)
	}
	config := types.Config{Importer: i, IgnoreFuncBodies: true}
	p, err := config.Check(path, files, []*ast.File{file}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// breaks lists the changes that apidiff calls incompatible, and the JSON keys that have changed.
func breaks(released, current *types.Package) (changes []string) {
	for _, change := range apidiff.Changes(released, current).Changes {
		if !change.Compatible {
			changes = append(changes, change.Message)
		}
	}
	keys := jsonKeys(current)
	for field, key := range jsonKeys(released) {
		if keys[field] != key {
			changes = append(changes, fmt.Sprintf("%s: its JSON key was %q", field, key))
		}
	}
	return changes
}

// jsonKeys gives the key of each exported field that names one.
func jsonKeys(p *types.Package) map[string]string {
	keys := map[string]string{}
	for _, name := range p.Scope().Names() {
		fields, isStruct := p.Scope().Lookup(name).Type().Underlying().(*types.Struct)
		for i := 0; isStruct && i < fields.NumFields(); i++ {
			if key, _, _ := strings.Cut(reflect.StructTag(fields.Tag(i)).Get("json"), ","); key != "" {
				keys[name+"."+fields.Field(i).Name()] = key
			}
		}
	}
	return keys
}

// declarations writes what a package exports as Go source with empty bodies.
func declarations(t *testing.T, p *types.Package) []byte {
	t.Helper()
	w := apiWriter{self: p, imports: map[string]bool{}}
	for _, name := range p.Scope().Names() {
		if object := p.Scope().Lookup(name); object.Exported() {
			w.declare(object)
		}
	}
	header := "// The API of the last release. Do not edit it: see docs/architecture.md.\npackage " + p.Name() + "\n"
	for _, path := range slices.Sorted(maps.Keys(w.imports)) {
		header += fmt.Sprintf("import %q\n", path)
	}
	source, err := format.Source([]byte(header + compilerNames.ReplaceAllString(w.String(), "_")))
	if err != nil {
		t.Fatal(err)
	}
	return source
}

// compilerNames matches the names that the compiler gives to some results that have none.
var compilerNames = regexp.MustCompile(`#rv\d+`)

type apiWriter struct {
	strings.Builder
	self    *types.Package
	imports map[string]bool
}

func (w *apiWriter) qualify(p *types.Package) string {
	if p == w.self {
		return ""
	}
	w.imports[p.Path()] = true
	return p.Name()
}

func (w *apiWriter) text(t types.Type) string { return types.TypeString(t, w.qualify) }

func (w *apiWriter) declare(object types.Object) {
	switch object := object.(type) {
	case *types.Const:
		typeName := w.text(object.Type())
		if strings.HasPrefix(typeName, "untyped") {
			typeName = ""
		}
		fmt.Fprintf(w, "const %s %s = %s\n", object.Name(), typeName, object.Val().ExactString())
	case *types.TypeName:
		if named, defined := object.Type().(*types.Named); defined {
			w.declareType(named)
		} else {
			fmt.Fprintln(w, types.ObjectString(object, w.qualify))
		}
	case *types.Func:
		fmt.Fprintln(w, types.ObjectString(object, w.qualify), "{}")
	default:
		fmt.Fprintln(w, types.ObjectString(object, w.qualify))
	}
}

func (w *apiWriter) declareType(named *types.Named) {
	fmt.Fprintf(w, "type %s ", w.text(named))
	if fields, isStruct := named.Underlying().(*types.Struct); isStruct {
		w.declareFields(fields)
	} else {
		fmt.Fprintln(w, w.text(named.Underlying()))
	}
	for method := range named.Methods() {
		if method.Exported() {
			signature := strings.TrimPrefix(w.text(method.Type()), "func")
			fmt.Fprintf(w, "func (%s) %s%s\n", w.text(method.Signature().Recv().Type()), method.Name(), signature)
		}
	}
}

// declareFields keeps of the unexported fields only what a user can see: that they may make the type incomparable.
func (w *apiWriter) declareFields(fields *types.Struct) {
	fmt.Fprintln(w, "struct {")
	for i := range fields.NumFields() {
		field := fields.Field(i)
		switch {
		case field.Exported() && field.Embedded():
			fmt.Fprintln(w, w.text(field.Type()))
		case field.Exported() && fields.Tag(i) != "":
			fmt.Fprintf(w, "%s %s `%s`\n", field.Name(), w.text(field.Type()), fields.Tag(i))
		case field.Exported():
			fmt.Fprintln(w, field.Name(), w.text(field.Type()))
		case !types.Comparable(field.Type()):
			fmt.Fprintln(w, "_ func()")
		}
	}
	fmt.Fprintln(w, "}")
}
