package io.snstream.standalone.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.ingest.input.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The PEM files of a certificate and of its key, which are known to belong together. */
public record Certificate(Path chain, Path key) {
    private static final Pattern KEY = Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END PRIVATE KEY-----");

    /** Empty if neither file is given. The pair is checked here: a mismatch would only show as a failed handshake. */
    public static Optional<Certificate> of(@Nullable Path chain, @Nullable Path key) {
        if (chain == null && key == null) {
            return Optional.empty();
        }
        if (chain == null || key == null) {
            throw new BadInputException(null, "--certificate and --key go together");
        }
        PublicKey shown = publicKey(chain);
        Matcher pem = KEY.matcher(text(key, "--key"));
        if (!pem.find()) {
            throw new BadInputException(
                    "--key",
                    "must hold a key that begins with BEGIN PRIVATE KEY. \"openssl pkey -in FILE\" converts others");
        }
        if (!belongTogether(shown, pem.group(1))) {
            throw new BadInputException("--key", "is not the RSA or EC key of the certificate");
        }
        return Optional.of(new Certificate(chain.toAbsolutePath(), key.toAbsolutePath()));
    }

    String chainText() {
        return text(chain, "--certificate");
    }

    String keyText() {
        return text(key, "--key");
    }

    private static PublicKey publicKey(Path chain) {
        try {
            return CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(
                            text(chain, "--certificate").getBytes(UTF_8)))
                    .getPublicKey();
        } catch (GeneralSecurityException e) {
            throw new BadInputException("--certificate", "holds no certificate in PEM");
        }
    }

    private static boolean belongTogether(PublicKey shown, String base64) {
        try {
            PrivateKey key = KeyFactory.getInstance(shown.getAlgorithm())
                    .generatePrivate(
                            new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(base64)));
            Signature signature =
                    Signature.getInstance(shown.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(shown);
            return signature.verify(signed);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            return false;
        }
    }

    private static String text(Path file, String option) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new BadInputException(option, "cannot be read: " + e);
        }
    }
}
