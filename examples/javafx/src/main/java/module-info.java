/** A stock list in JavaFX, themed by Hueproof. */
module com.example.javafx {
  requires dev.hueproof.runtime;
  requires javafx.controls;

  exports com.example.javafx to
      javafx.graphics;
}
