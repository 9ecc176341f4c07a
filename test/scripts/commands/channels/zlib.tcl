source $env(TEST_SUPPORT)/check.tcl
set text [string repeat "row, " 20]boat

check "checksums" {list [zlib crc32 $text] [zlib adler32 $text] [zlib crc32 b [zlib crc32 a]] [zlib crc32 ab]}
check "the bytes are zlib's" {list [binary encode hex [zlib deflate $text]] [binary encode hex [zlib compress $text 1]]}
check "round trips" {lmap {pack unpack} {deflate inflate compress decompress gzip gunzip} {expr {[zlib $unpack [zlib $pack $text]] eq $text}}}
check "a gzip header" {zlib gunzip [zlib gzip $text -header {filename song.txt time 86400}] -headerVar header; dict filter $header key filename time size}
check "damaged data" {zlib decompress nonsense}
check "a bad level" {zlib compress a 10}
check "a stream gives what has been flushed" {
    set packer [zlib stream compress]; set unpacker [zlib stream decompress]
    list [$unpacker add [$packer add -flush one]] [$unpacker eof] [$unpacker add [$packer add -finalize two]] [$unpacker eof]
}
check "its checksum" {list [$unpacker checksum] [$packer close] [$unpacker close] [info commands $packer]}
check "a dictionary is needed" {
    set packer [zlib stream compress -dictionary row]
    zlib decompress [$packer add -finalize $text]
}
check "a compressed file" {
    set f [zlib push gzip [open data w] -header {comment note}]; puts $f one\ntwo; close $f
    set f [zlib push gunzip [open data]]
    list [gets $f] [dict get [fconfigure $f -header] comment] [read $f] [eof $f] [close $f]
}
check "flushing through a pipe" {
    lassign [chan pipe] reader writer
    zlib push deflate $writer; zlib push inflate $reader
    fconfigure $reader -blocking 0
    puts $writer early; flush $writer; fconfigure $writer -flush sync
    list [gets $reader] [close $writer] [close $reader]
}
check "the wrong direction" {zlib push gzip [open data]}
check "its version is known" {zlib::pkgconfig list}
