package document

import (
	"crypto/rand"
	"crypto/sha256"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
)

// File is where a design is kept. The zero value is nowhere.
type File struct {
	// Path is the file that the design came from or was last saved to.
	Path string
	// Imported is set while Path is in another tool's format, which saving must not replace.
	Imported bool
	// Seen is the file as it was when it was read or written.
	Seen Fingerprint
}

// Extension ends the name of a file in netrel's own format.
const Extension = ".netrel"

// Fingerprint sums up a file's contents. It is the zero value where there is no file to read.
type Fingerprint [sha256.Size]byte

// FingerprintOf reads a file. Times and sizes would miss a change within one tick of the clock.
func FingerprintOf(path string) (sum Fingerprint) {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return sum
	}
	file, err := os.Open(path)
	if err != nil {
		return sum
	}
	defer func() { _ = file.Close() }()
	hash := sha256.New()
	if _, err := io.Copy(hash, file); err == nil {
		hash.Sum(sum[:0])
	}
	return sum
}

// ChangedOnDisk reports whether saving would overwrite something that the document has not seen.
func (doc *Document) ChangedOnDisk() bool {
	now := FingerprintOf(doc.Path)
	return now != Fingerprint{} && now != doc.Seen
}

// SuggestedPath gives a file name with the extension, beside the document's own file if it has one.
func (doc *Document) SuggestedPath(extension string) string {
	if doc.Path != "" {
		return strings.TrimSuffix(doc.Path, filepath.Ext(doc.Path)) + extension
	}
	return strings.NewReplacer("/", "-", `\`, "-", ":", "-").Replace(doc.Name()) + extension
}

// SaveAs writes the design in netrel's own format, and makes that file the document's.
// The notes say where the file differs from the design.
func (doc *Document) SaveAs(path string) (notes []string, err error) {
	d := doc.history.Current()
	notes, err = files.Save(path, d)
	if err != nil {
		return nil, err
	}
	doc.File = File{Path: path, Seen: FingerprintOf(path)}
	doc.saved = d
	doc.changed()
	return notes, nil
}

// MarkUnsaved says that the design is in no file as it stands.
func (doc *Document) MarkUnsaved() {
	doc.saved = nil
	doc.changed()
}

// backUp keeps the recovery copy in step: there is one just while there is unsaved work.
func (doc *Document) backUp(unsaved *drawing.Design) {
	recovery := doc.analysis.environment.Recovery
	if recovery == nil || unsaved == doc.backedUp {
		return
	}
	doc.backedUp = unsaved
	if doc.backUpName == "" {
		doc.backUpName = rand.Text()[:12] + Extension
	}
	switch {
	case unsaved == nil:
		recovery.discard(doc.backUpName)
	case doc.Imported:
		recovery.keep(doc.backUpName, File{}, unsaved)
	default:
		recovery.keep(doc.backUpName, doc.File, unsaved)
	}
}
