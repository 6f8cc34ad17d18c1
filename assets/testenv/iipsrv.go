package testenv

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/textproto"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"
)

// IIPServer serves the pyramidal TIFFs in imageDir on loopback with IIPImage, a third
// party's IIIF server. base + "/" + a file's name is an image service. stop may be called
// more than once, and is called when the test ends.
func IIPServer(tb testing.TB, imageDir string) (base string, stop func()) {
	tb.Helper()
	program := Program(tb, "/usr/lib/iipimage-server/iipsrv.fcgi")
	check := func(err error) {
		if err != nil {
			tb.Fatalf("starting iipsrv: %v", err)
		}
	}
	dir, err := filepath.Abs(imageDir)
	check(err)
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	check(err)
	defer listener.Close()
	socket, err := listener.File()
	check(err)
	defer socket.Close()

	// A FastCGI program finds its listening socket on standard input, so there is no
	// port to race for and no start-up to wait out.
	command := exec.CommandContext(tb.Context(), program)
	command.Stdin = socket
	command.Env = []string{"FILESYSTEM_PREFIX=" + dir + "/", "URI_MAP=iiif=>IIIF", "JPEG_QUALITY=90", "OMP_NUM_THREADS=1"}
	check(command.Start())

	front := httptest.NewServer(fastCGI(listener.Addr().String()))
	stop = sync.OnceFunc(func() {
		_ = command.Process.Kill() // it may have gone with the test's context
		_ = command.Wait()         // "killed" is the expected outcome
		front.Close()
	})
	tb.Cleanup(stop)
	return front.URL + "/iiif", stop
}

// fastCGI hands GET requests to the FastCGI program at this address.
type fastCGI string

// Record types of FastCGI 1.0.
const (
	recordBegin  = 1
	recordEnd    = 3
	recordParams = 4
	recordStdin  = 5
	recordStdout = 6
)

type recordHeader struct {
	Version, Type   uint8
	Request, Length uint16
	Padding, _      uint8
}

func (address fastCGI) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	output, err := address.call(r)
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadGateway)
		return
	}
	reply := bufio.NewReader(output)
	header, err := textproto.NewReader(reply).ReadMIMEHeader()
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadGateway)
		return
	}
	for name, values := range header {
		w.Header()[name] = values
	}
	code, _, _ := strings.Cut(header.Get("Status"), " ")
	if status, err := strconv.Atoi(code); err == nil {
		w.WriteHeader(status)
	}
	_, _ = io.Copy(w, reply) // the client may have left
}

func (address fastCGI) call(r *http.Request) (*bytes.Buffer, error) {
	connection, err := new(net.Dialer).DialContext(r.Context(), "tcp", string(address))
	if err != nil {
		return nil, err
	}
	defer connection.Close()
	if _, err := connection.Write(requestRecords(r)); err != nil {
		return nil, err
	}
	output := new(bytes.Buffer)
	for {
		var header recordHeader
		if err := binary.Read(connection, binary.BigEndian, &header); err != nil {
			return nil, err
		}
		content := make([]byte, int(header.Length)+int(header.Padding))
		if _, err := io.ReadFull(connection, content); err != nil {
			return nil, err
		}
		switch header.Type {
		case recordStdout:
			output.Write(content[:header.Length])
		case recordEnd:
			return output, nil
		}
	}
}

func requestRecords(r *http.Request) []byte {
	const longLength = 1 << 31 // marks a length of four bytes
	var params, records []byte
	for name, value := range map[string]string{
		"REQUEST_METHOD": r.Method, "REQUEST_URI": r.RequestURI, "QUERY_STRING": r.URL.RawQuery,
		"HTTP_HOST": r.Host, "SERVER_PROTOCOL": r.Proto,
	} {
		params = binary.BigEndian.AppendUint32(params, longLength|uint32(len(name)))
		params = binary.BigEndian.AppendUint32(params, longLength|uint32(len(value)))
		params = append(params, name+value...)
	}
	add := func(kind uint8, content []byte) {
		header := recordHeader{Version: 1, Type: kind, Request: 1, Length: uint16(len(content))}
		records, _ = binary.Append(records, binary.BigEndian, header) // its size is fixed
		records = append(records, content...)
	}
	add(recordBegin, []byte{0, 1, 0, 0, 0, 0, 0, 0}) // the responder role
	add(recordParams, params)
	add(recordParams, nil)
	add(recordStdin, nil)
	return records
}
